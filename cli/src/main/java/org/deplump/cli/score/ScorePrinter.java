package org.deplump.cli.score;

import java.io.IOException;
import java.math.BigDecimal;
import org.deplump.Score;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.text.Quoting;

/** Prints each score as it comes. */
public interface ScorePrinter {
  ScorePrinter NONE = (file, score) -> {};

  void add(String file, Score score) throws IOException;

  /** Follows the last score. */
  default void end() throws IOException {}

  static ScorePrinter table(Shell shell) {
    return new Table(shell);
  }

  static ScorePrinter json(Shell shell) {
    return (file, score) -> shell.println("{" + fields(file, score) + "}");
  }

  /** Returns the members of a score's JSON object. */
  static String fields(String file, Score score) {
    return "\"file\":"
        + Quoting.json(file)
        + ",\"symbols\":"
        + score.symbols()
        + ",\"bits\":"
        + BigDecimal.valueOf(score.bits()).toPlainString();
  }
}
