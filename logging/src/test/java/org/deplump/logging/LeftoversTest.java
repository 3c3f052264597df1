package org.deplump.logging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.Session;
import org.deplump.logging.support.Setup;
import org.deplump.logging.support.Setup.Kind;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeftoversTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LOG4J         | app-%d.log                             | app-2001-02-03.log
          LOG4J         | app-%d{COMPACT}.log                    | app-20010203040506007.log
          LOG4J         | app-%d{UNIX}-%i.log                    | app-1000000000-7.log
          LOG4J         | $${date:yyyy-MM}/app-%d{MM-dd}-%02i.log | 2001-02/app-02-03-04.log
          LOG4J         | ${sys:absent:-a}/$${sys:absent:-b}.%i  | a/b.1
          SIZE_AND_TIME | app.log.%d.%i                          | app.log.2001-02-03.4
          SIZE_AND_TIME | %d{yyyy/MM, aux}/app-%d{yyyyMMdd}.%i   | 2001/02/app-20010203.0
          NO_FIXED_FILE | app-%d{yyyy-MM-dd_HH, UTC}.%i.log      | app-2001-02-03_04.5.log
          FIXED_WINDOW  | %i/app.log                             | 3/app.log
          """)
  void aPlainLogOfAnyDateIsFoundAtTheStart(Kind kind, String pattern, String name)
      throws Exception {
    Setup setup = new Setup(kind, folder).pattern(pattern);
    Logs logs = setup.logs();
    Files.createDirectories(logs.resolve(name).getParent());
    Files.writeString(logs.resolve(name), "#7 left plain\n");

    try (Session session = setup.open()) {
      logs.awaitArchives();
      assertThat(session.complaints()).isEmpty();
    }

    assertThat(logs.numbersIn(name + ".dpl")).containsExactly(7);
  }
}
