package org.deplump.cli.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.cli.shell.Failure;
import org.jspecify.annotations.Nullable;

/** Keeps the dictionary in use, if any, from harm: all that was written with it depends on it. */
public record DictionaryGuard(@Nullable Path dictionary) {
  /** Refuses to replace or remove an operand that is the dictionary. */
  public void spare(String name) throws IOException {
    if (dictionary == null || name.equals(FileNames.STANDARD)) {
      return;
    }
    if (holds(FileNames.toPath(name))) {
      throw new Failure(name, "is the dictionary, which is never replaced or removed");
    }
  }

  /** Keeps an output that tells of the dictionary's samples as private as that is. */
  public void conceal(Output output) throws IOException {
    if (dictionary != null) {
      output.noMoreOpenThan(dictionary);
    }
  }

  boolean holds(Path path) throws IOException {
    return dictionary != null && Files.isRegularFile(path) && Files.isSameFile(path, dictionary);
  }
}
