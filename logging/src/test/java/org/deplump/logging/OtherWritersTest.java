package org.deplump.logging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.logging.SideBySide.run;
import static org.deplump.logging.support.Logs.eventually;
import static org.deplump.logging.support.Logs.longLine;
import static org.deplump.logging.support.Logs.range;

import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.logging.log4j.ThreadContext;
import org.deplump.Deplump;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.Session;
import org.deplump.logging.support.Setup;
import org.deplump.logging.support.Setup.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Files that fit our pattern without its suffix, and are somebody else's. */
class OtherWritersTest {
  @TempDir Path folder;

  /** Rolls often enough to turn a window of three over. */
  private static void rollFourTimes(Setup setup) throws Exception {
    try (Session session = setup.open()) {
      range(0, 5).forEach(number -> session.checkAndLog(longLine(number)));
    }
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource({
    "LOG4J,         web-%i.log,            max='3',                 web-3.log",
    "LOG4J,         web-%i.log,            max='3',                 web-9000.log",
    "LOG4J_MIN,     web-%i.log,            max='3' fileIndex='min', web-20260101.log",
    "LOG4J,         web-%i.log,            max='3',                 web-20260101.log.dpl",
    "FIXED_WINDOW,  web-%i.log,            <maxIndex>3</maxIndex>,  web-3.log",
    "FIXED_WINDOW,  web-%i.log,            <maxIndex>3</maxIndex>,  web-4.log.dpl",
    "LOG4J,         app.%d{yyyyMM}.log,    '',                      app.123456.log",
    "SIZE_AND_TIME, app.%d{yyyyMM}.log,    '',                      app.123456.log",
    "NO_FIXED_FILE, app.%d{yyyyMM}.log,    '',                      app.123456.log"
  })
  void anotherProcessKeepsItsLiveFile(Kind kind, String pattern, String settings, String name)
      throws Exception {
    Setup setup = new Setup(kind, folder).settings(settings);
    if (!pattern.contains("%i") && kind != Kind.LOG4J) {
      setup.daily();
    }
    setup.pattern(pattern);
    Path file = Files.createDirectories(setup.logs().folder()).resolve(name);
    Process writer =
        new ProcessBuilder("cat").redirectOutput(Redirect.appendTo(file.toFile())).start();
    try (OutputStream lines = writer.getOutputStream()) {
      lines.write("before\n".getBytes(UTF_8));
      lines.flush();
      eventually(() -> assertThat(file).hasContent("before"));
      rollFourTimes(setup);
      lines.write("after\n".getBytes(UTF_8));
    }

    assertThat(writer.waitFor()).isZero();
    assertThat(file).hasContent("before\nafter");
    Files.delete(file);
    assertThat(setup.logs().numbers()).contains(1, 2, 3, 4);
  }

  @ParameterizedTest
  @EnumSource(names = {"FIXED_WINDOW", "LOG4J_MIN"})
  void anotherAppenderKeepsItsLiveFile(Kind kind) throws Exception {
    Setup other = new Setup(kind, folder).active("web-3.log").pattern("web-3-%i.log");
    try (Session session = other.open()) {
      session.log("#10 before");
      rollFourTimes(new Setup(kind, folder).active("web.log").pattern("web-%i.log"));
      session.log("#11 after");
    }

    assertThat(other.logs().numbersIn("web-3.log")).containsExactly(10, 11);
    assertThat(other.logs().numbers()).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 10, 11);
  }

  @Test
  void routesWithNearKeysKeepTheirFiles() throws Exception {
    Logs logs = new Logs(folder.resolve("logs"), false);
    String xml =
        """
        <Configuration shutdownHook="disable">
          <Appenders>
            <Routing name="ROUTING">
              <Routes pattern="$${ctx:key}">
                <Route>
                  <RollingFile name="${ctx:key}" fileName="@/${ctx:key}.log"
                      filePattern="@/${ctx:key}-%i.log.dpl">
                    <PatternLayout pattern="%m%n"/>
                    <SizeBasedTriggeringPolicy size="1KB"/>
                    <DeplumpRolloverStrategy/>
                  </RollingFile>
                </Route>
              </Routes>
            </Routing>
          </Appenders>
          <Loggers><Root level="info"><AppenderRef ref="ROUTING"/></Root></Loggers>
        </Configuration>
        """
            .replace("@", logs.folder().toString());
    try (Session session = Session.open("log4j", Files.writeString(folder.resolve("c.xml"), xml))) {
      ThreadContext.put("key", "acme-2");
      session.log("#10 before");
      ThreadContext.put("key", "acme");
      range(0, 3).forEach(number -> session.log(longLine(number)));
      eventually(() -> assertThat(logs.uncompressed()).hasSizeLessThan(3));
      ThreadContext.put("key", "acme-2");
      session.log("#11 after");
    } finally {
      ThreadContext.remove("key");
    }

    assertThat(logs.numbersIn("acme-2.log")).containsExactly(10, 11);
    assertThat(logs.numbersIn("acme-2.log.dpl")).containsExactly(1);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void anArchiveMayBeRestoredWhereItLies(Kind kind) throws Exception {
    Setup setup = new Setup(kind, folder);
    Logs logs = setup.logs();
    run(setup, 0, 2);
    String archive = logs.names().get(0);
    byte[] lines = Deplump.decompress(Files.readAllBytes(logs.resolve(archive)));
    Path restored = Files.write(logs.resolve(archive.replace(".dpl", "")), lines);

    try (Session session = setup.open()) {
      session.checkAndLog(longLine(2));
    }

    assertThat(restored).hasBinaryContent(lines);
    Files.delete(restored);
    assertThat(logs.numbers()).isEqualTo(range(0, 3));
  }
}
