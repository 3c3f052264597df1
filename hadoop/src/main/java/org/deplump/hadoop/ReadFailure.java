package org.deplump.hadoop;

import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import org.deplump.format.Refusal;

/**
 * Keeps a sound file that cannot be read from passing for a corrupt one. With ignoreCorruptFiles,
 * Spark takes every exception for corruption and drops the file's rows; only an Error gets past.
 */
final class ReadFailure {
  private ReadFailure() {}

  /** Throws an IOError, unless the fault is damage. That is returned, for the caller to throw. */
  static IOException of(InputStream source, IOException fault) {
    IOException named = SourceName.blame(source, fault);
    if (fault instanceof Refusal refusal && isDamage(refusal.kind())) {
      return named;
    }
    throw new IOError(named);
  }

  private static boolean isDamage(Refusal.Kind kind) {
    return kind == Refusal.Kind.FOREIGN
        || kind == Refusal.Kind.TRUNCATED
        || kind == Refusal.Kind.DAMAGED;
  }
}
