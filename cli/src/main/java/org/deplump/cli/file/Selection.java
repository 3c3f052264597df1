package org.deplump.cli.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.deplump.cli.text.Glob;
import org.jspecify.annotations.Nullable;

/**
 * The files and folders that the user has not ruled out.
 *
 * @param age if not null, how long ago a regular file must have last changed
 */
public record Selection(List<Glob> excluded, @Nullable Duration age) {
  /** Tells whether an operand is selected. One that is missing is, so that the work reports it. */
  public boolean admits(String operand) throws IOException {
    return operand.equals(FileNames.STANDARD) || admits(FileNames.toPath(operand));
  }

  boolean admits(Path path) throws IOException {
    for (Glob glob : excluded) {
      if (glob.matches(path)) {
        return false;
      }
    }
    return age == null
        || !Files.isRegularFile(path)
        || Files.getLastModifiedTime(path).toInstant().isBefore(Instant.now().minus(age));
  }
}
