package org.deplump.cli.advice;

import org.deplump.DamagedInputException;
import org.deplump.DeplumpException;
import org.deplump.TruncatedInputException;
import org.deplump.cli.file.Input;
import org.deplump.cli.shell.Failure;

/** What to tell the owner of a file that cannot be read through. */
public final class DamageAdvice {
  private DamageAdvice() {}

  /**
   * Adds the remedy to the cause. A member that a crash left open, with another after it, is either
   * damaged or truncated, according to where its last chunk claims to end.
   */
  public static Failure explain(Input input, DeplumpException cause) {
    boolean partlyIntact =
        (cause instanceof DamagedInputException || cause instanceof TruncatedInputException)
            && cause.offset() > 0;
    return partlyIntact
        ? new Failure(
            input.name(), cause.getMessage() + "; deplump d --recover IN OUT saves what is intact")
        : Failure.of(input.name(), cause);
  }
}
