package org.deplump.rolling;

import java.nio.file.Path;
import java.time.Instant;

/**
 * A log on a {@link Shelf}.
 *
 * @param stem the path of its files, without their ending
 * @param rolled when it was rolled, which also orders the logs of a shelf
 * @param archive where it is bound, with the pattern's token for an index that is yet to be chosen
 */
public record RolledLog(Path stem, Instant rolled, Path archive) {
  public Path plain() {
    return stem.resolveSibling(stem.getFileName() + ".plain");
  }

  /** Returns where its archive lies once that is verified, until it gets its name. */
  Path packed() {
    return stem.resolveSibling(stem.getFileName() + ".packed");
  }

  Path hidden(String ending) {
    return stem.resolveSibling("." + stem.getFileName() + ending);
  }
}
