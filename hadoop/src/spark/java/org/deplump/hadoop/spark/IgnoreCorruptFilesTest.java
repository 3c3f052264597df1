package org.deplump.hadoop.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.hadoop.spark.Workspace.assertSameRows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Spark may skip a damaged file, but never a sound one. */
class IgnoreCorruptFilesTest {
  private static Workspace work;

  @BeforeAll
  static void submit(@TempDir Path folder) throws Exception {
    work = Workspace.in(folder);
    work.run(
        """
        seq -f '{"id":%g}' 60000 >rows
        deplump --best <rows >large.dpl
        head -3000 rows | deplump train -q --lines -o dict -
        head -10 rows | deplump --fast -D dict >primed.dpl
        mkdir mixed; echo sound | deplump --fast >mixed/a.dpl; head -c 20 mixed/a.dpl >mixed/b.dpl
        { head -c 3 mixed/a.dpl; printf '\\040'; tail -c +5 mixed/a.dpl; } >newer.dpl
        """);
    work.copy(
        "--conf spark.sql.files.ignoreCorruptFiles=true --conf spark.files.ignoreCorruptFiles=true"
            + " --conf spark.hadoop.io.compression.codec.deplump.memory.limit=16m"
            + " --conf spark.hadoop.io.compression.codecs="
            + Copies.CODEC,
        """
        text large.dpl text  json large.dpl json  csv large.dpl csv  rdd large.dpl rdd \
        text primed.dpl primed  text newer.dpl newer  text mixed skipped
        """);
  }

  @ParameterizedTest
  @CsvSource({
    "text, large.dpl: a full segment needs up to",
    "json, large.dpl: a full segment needs up to",
    "csv, large.dpl: a full segment needs up to",
    "rdd, large.dpl: a full segment needs up to",
    "primed, primed.dpl: needs dictionary",
    "newer, newer.dpl: written by a newer version"
  })
  void aSoundFileThatCannotBeReadFailsTheJob(String output, String cause) {
    assertThat(work.file(output + ".error")).content().contains(cause);
  }

  @Test
  void aDamagedFileIsSkipped() throws Exception {
    assertSameRows(work.parts("skipped"), List.of("sound"));
  }
}
