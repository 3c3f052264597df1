package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Unpacks the distribution, and uses it away from the checkout. */
class ArchiveIT extends InShell {
  /** The file that a Markdown link names, unless that is on the web or is the page itself. */
  private static final Pattern LINKED_FILE = Pattern.compile("]\\((?!https?:)([^)#\\s]+)");

  @BeforeEach
  void unpack() throws Exception {
    assumeTrue(System.getProperty("quick") == null, "a quick build makes no archive");
    String name = sh("deplump -V").succeeds().text().strip().replace(' ', '-');
    Files.copy(ROOT.resolve("cli/target/" + name + ".tar.gz"), path("archive"));
    sh("tar -xzf archive --strip-components=1").succeeds();
  }

  @Test
  void everyToolRunsAndHasAManPage() throws Exception {
    Outcome outcome =
        sh(
            """
            echo word | bin/deplump >a.dpl
            bin/dplcat a.dpl
            bin/dplgrep -c word a.dpl
            test -x bin/dplless
            test -s share/misc/deplump.magic
            """);

    assertThat(outcome.succeeds().text()).isEqualTo("word\n1\n");
    for (String tool : List.of("deplump", "dplcat", "dplgrep", "dplless")) {
      assertThat(path("share/man/man1/" + tool + ".1")).isNotEmptyFile();
    }
  }

  @Test
  void theManualLinksOnlyToFilesThatAreThere() throws IOException {
    List<Path> pages;
    try (Stream<Path> files = Files.walk(folder)) {
      pages = files.filter(file -> file.toString().endsWith(".md")).toList();
    }

    assertThat(pages).contains(path("README.md"), path("docs/command.md"));
    for (Path page : pages) {
      LINKED_FILE
          .matcher(Files.readString(page))
          .results()
          .forEach(link -> assertThat(page.resolveSibling(link.group(1))).as("%s", page).exists());
    }
  }
}
