package org.deplump.cli.unusual;

import org.deplump.cli.shell.Shell;
import org.jspecify.annotations.Nullable;

/** What the bounds on memory and time have left out. */
final class Omissions {
  private long baseline;
  private long judged;
  private @Nullable Entry firstJudged;

  void ofBaseline(long entries) {
    baseline += entries;
  }

  void ofJudged(Entry entry) {
    judged++;
    firstJudged = firstJudged == null ? entry : firstJudged;
  }

  void tell(Shell shell) {
    if (baseline > 0) {
      shell.tell(
          "the baseline has too many distinct lines: "
              + baseline
              + " were left out of the model, so lines like them may seem new");
    }
    if (firstJudged != null) {
      shell.tell(
          "too many distinct lines: "
              + judged
              + " were left out, the first at "
              + firstJudged.file()
              + ":"
              + firstJudged.line()
              + "; judge fewer at a time");
    }
  }
}
