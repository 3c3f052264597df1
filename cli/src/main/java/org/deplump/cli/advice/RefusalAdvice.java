package org.deplump.cli.advice;

import org.deplump.DeplumpException;
import org.deplump.DeplumpOptions;
import org.deplump.DictionaryException;
import org.deplump.MemoryLimitException;
import org.deplump.cli.file.Input;
import org.deplump.cli.shell.Failure;

/** Adds the remedy to whatever the library refuses to read. */
public final class RefusalAdvice {
  private RefusalAdvice() {}

  /** With {@code recovers}, the user is not told to do what is being done. */
  public static Failure explain(
      Input input, DeplumpException cause, DeplumpOptions options, boolean recovers) {
    if (cause instanceof DictionaryException) {
      // The short form, -D, is grep's own in dplgrep.
      String advice =
          options.dictionary().map(given -> ", not " + given).orElse("; give it with --dictionary");
      return new Failure(input.name(), cause.getMessage() + advice);
    }
    if (cause instanceof MemoryLimitException e) {
      return new Failure(
          input.name(), HeapAdvice.tooLittle(e.memoryNeeded(), options.memoryLimit()));
    }
    return recovers ? Failure.of(input.name(), cause) : DamageAdvice.explain(input, cause);
  }
}
