package org.deplump.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.logging.SideBySide.compare;
import static org.deplump.logging.SideBySide.run;
import static org.deplump.logging.support.Logs.range;

import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.Setup;
import org.deplump.logging.support.Setup.Kind;
import org.deplump.logging.support.Shelves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a start does with the logs that an earlier run left waiting. */
class LeftoversTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LOG4J         | $${date:G}/app-DAY-%02i.log
          LOG4J         | ${sys:absent:-a}/$${sys:absent:-b}.%i
          SIZE_AND_TIME | %d{G/G, aux}/app~1-DAY.%i
          FIXED_WINDOW  | %i/app.log
          """)
  void eachGetsTheNameThatGzipGives(Kind kind, String pattern) throws Exception {
    Logs logs =
        compare(
            kind,
            folder,
            setup -> setup.pattern(pattern),
            setup -> {
              if (setup.suffix().equals(".dpl")) {
                Shelves.leaveWaiting(setup, 0, 3);
              } else {
                run(setup, 0, 3);
              }
              run(setup, 3, 5);
            });

    assertThat(logs.numbers()).isEqualTo(range(0, 5));
  }

  @Test
  void theyAreFoundInAFolderThatHasMoved() throws Exception {
    Setup before = new Setup(Kind.LOG4J, folder.resolve("before"));
    Setup after = new Setup(Kind.LOG4J, folder.resolve("after"));
    Shelves.leaveWaiting(before, 0, 3);
    Files.move(before.folder(), after.folder());

    run(after, 3, 4);

    assertThat(after.logs().uncompressed()).containsExactly("app.log");
    assertThat(after.logs().numbers()).isEqualTo(range(0, 4));
  }

  /** These names are on users' disks, so they may never change. */
  @Test
  void theirNamesStayReadable() throws Exception {
    Setup setup = new Setup(Kind.LOG4J, folder).pattern("%d{yyyy}/app.%i.log");
    Logs logs = setup.logs();
    String stem = "deplump-c2e5dea386c3-0981173106007-0123abcd-2001~1app.%i.log";
    logs.archive("first.dpl", 1);
    Files.move(logs.resolve("first.dpl"), logs.resolve(stem + ".packed"));
    Files.writeString(logs.resolve(stem.replace("007-", "008-") + ".plain"), "#2 text");

    run(setup, 3, 4);

    assertThat(logs.names()).containsExactly("2001/app.1.log.dpl", "2001/app.2.log.dpl", "app.log");
    assertThat(logs.numbers()).containsExactly(1, 2, 3);
  }
}
