package org.deplump.logging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.logging.support.Logs.eventually;
import static org.deplump.logging.support.Logs.longLine;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.Session;
import org.deplump.logging.support.Setup;
import org.deplump.logging.support.Setup.Kind;

/** Puts our class with {@code .dpl}, and the framework's own with gzip, through the same story. */
final class SideBySide {
  interface Story {
    void tell(Setup setup) throws Exception;
  }

  private SideBySide() {}

  /** Fails unless both end with the same lines under the same names. Returns our logs. */
  static Logs compare(Kind kind, Path folder, UnaryOperator<Setup> settings, Story story)
      throws Exception {
    Setup ours = settings.apply(new Setup(kind, folder.resolve("ours")));
    Setup theirs = settings.apply(new Setup(kind, folder.resolve("theirs"))).theirs(".gz");
    story.tell(ours);
    story.tell(theirs);
    eventually(() -> assertThat(ours.logs().contents()).isEqualTo(theirs.logs().contents()));
    return ours.logs();
  }

  /** One run of an application, in which each line rolls the file of the line before. */
  static void run(Setup setup, int from, int to) throws Exception {
    try (Session session = setup.open()) {
      for (int number = from; number < to; number++) {
        session.checkAndLog(longLine(number));
        if (setup.kind().framework().equals("logback")) {
          session.awaitOwnCompression(); // Two runs of its remover would share a calendar.
        }
        setup.logs().awaitArchives();
      }
    }
  }
}
