package org.deplump.cli.format;

import java.io.EOFException;
import java.util.Locale;
import java.util.Objects;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.text.Sizes;
import org.tukaani.xz.MemoryLimitException;

/** Puts what other programs' decoders throw into the command's words, for the input of a name. */
record Faults(String name, Format format, long memoryLimit) {
  Failure explain(Exception cause) {
    if (cause instanceof Failure ofInput) {
      return ofInput;
    }
    // Not every decoder has a type for each cause.
    String words = Objects.toString(cause.getMessage(), cause.toString());
    String lower = words.toLowerCase(Locale.ROOT);
    if (cause instanceof EOFException
        || lower.matches(".*(truncated|unexpected end|premature).*")) {
      return new Failure(name, "truncated: the " + format + " data ends early");
    }
    if (cause instanceof MemoryLimitException
        || cause instanceof org.apache.commons.compress.MemoryLimitException
        || lower.contains("too much memory")) {
      return new Failure(
          name,
          "the " + format + " data needs more than " + Sizes.format(memoryLimit) + " of memory");
    }
    if (lower.matches(".*(password|encrypt).*")) {
      return new Failure(name, "the " + format + " data is encrypted");
    }
    if (lower.matches(".*(dictionary mismatch|preset dictionary).*")) {
      return new Failure(
          name, "the " + format + " data needs a dictionary of its own kind; use its own program");
    }
    if (lower.contains("unsupported compression method") && format != Format.GZIP) {
      return new Failure(name, "the " + format + " data has a method that deplump does not read");
    }
    return new Failure(name, "damaged " + format + " data: " + words);
  }

  int memoryLimitKib() {
    return (int) Math.min(memoryLimit >> 10, Integer.MAX_VALUE);
  }
}
