package org.deplump.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.logging.support.Logs.range;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.deplump.logging.support.Child;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.Session;
import org.deplump.testing.Manual;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the page's configurations, with smaller files, each without the other framework. */
class LoggingPageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"logback,1,config.xml", "boot,2,logback-spring.xml", "log4j,3,config.xml"})
  void theConfigurationRollsIntoArchives(String framework, int block, String file)
      throws Exception {
    assumeTrue(!framework.equals("boot") || System.getProperty("boot.version") != null);
    List<String> blocks = Manual.blocks("logging.md", "xml");
    assertThat(blocks).hasSize(4);
    Files.writeString(folder.resolve(file), blocks.get(block).replace("50MB", "2KB"));

    String output = new Child(framework, folder).run("files=3", "awaitArchives", "stop");

    Logs logs = new Logs(folder.resolve("logs"), false);
    assertThat(output).doesNotContain("ERROR");
    assertThat(logs.uncompressed()).containsExactly("app.log");
    assertThat(logs.names()).hasSizeGreaterThan(2);
    assertThat(logs.numbers()).isEqualTo(range(0, 3));
  }

  @Test
  void theDeleteExampleTakesOnlyArchives() throws Exception {
    Logs logs = new Logs(folder.resolve("logs"), false);
    logs.archive("app-2001-02-03.1.log.dpl", 7);
    Files.writeString(logs.resolve("app-eu.log"), "#8 another appender's, and quiet");
    String waiting = "deplump-000000000000-1000000000000-00000000-app-eu-2001.1.log.plain";
    Files.writeString(logs.resolve(waiting), "#9 waits");
    for (String name : logs.names()) {
      Files.setLastModifiedTime(logs.resolve(name), FileTime.fromMillis(0));
    }
    String xml =
        Manual.blocks("logging.md", "xml")
            .get(3)
            .replace("50MB", "2KB")
            .replace("\"logs", "\"" + logs.folder());

    try (Session session = Session.open("log4j", Files.writeString(folder.resolve("c.xml"), xml))) {
      range(0, 2).forEach(number -> session.log(Logs.longLine(number)));
    }

    assertThat(logs.numbers()).containsExactlyInAnyOrder(0, 1, 8, 9);
  }
}
