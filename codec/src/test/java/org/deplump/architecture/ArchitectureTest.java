package org.deplump.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final List<Source> PROJECT = new ArrayList<>();

  @BeforeAll
  static void readTheProject() throws IOException {
    for (String module : Rules.MODULES.keySet()) {
      PROJECT.addAll(Source.read(module));
    }
  }

  @Test
  void theProjectKeepsTheRules() {
    assertThat(Rules.check(PROJECT)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          codec | format            | import org.deplump.pipeline.Compressor;            | a cycle
          model | model.format.core | org.deplump.model.format.records.TreeRecipe field; | a cycle
          cli   | cli.job           | import org.deplump.hadoop.DeplumpCodec;            | order of modules
          cli   | cli.job           | import static org.deplump.format.Chunk.MAX_LENGTH; | not public API
          codec | segment           | import org.apache.commons.compress.utils.IOUtils;  | Commons Compress
          model | model.format.core | double bits = Math.log(2);                         | StrictMath
          codec | records           | import static java.lang.Math.pow;                  | StrictMath
          logging | rolling         | import org.apache.logging.log4j.Level;             | logging framework
          logging | log4j           | import ch.qos.logback.core.Context;                | logging framework
          model | model.writer      | org.deplump.model.legacy.SurveyRecipe field;       | only kept
          model | model.format.new  | org.deplump.model.writer.cut.Syntax field;         | free to change
          arith | arith             | DoubleUnaryOperator grow = Math::exp;              | StrictMath
          """)
  void eachBreachIsCaught(String module, String packageName, String code, String cause) {
    String name = "org.deplump." + packageName + ".Intruder";
    List<Source> sources = new ArrayList<>(PROJECT);
    sources.add(new Source(module, name, code));

    assertThat(Rules.check(sources))
        .anyMatch(line -> line.startsWith(name) && line.contains(cause));
  }
}
