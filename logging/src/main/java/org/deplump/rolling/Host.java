package org.deplump.rolling;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an {@link Archiver} needs from a framework. Retention runs on the worker's thread alone. */
public interface Host {
  /** What has become of the log for which retention runs. */
  enum Outcome {
    ARCHIVED,
    WAITING,
    FAILED
  }

  void warn(String message);

  void error(String message, Throwable cause);

  /** Returns the window that gives a log its index, or null if its archive has a final name. */
  default @Nullable Window window(RolledLog log) {
    return null;
  }

  /** Returns whether a log must become an archive even if newer ones fill its window. */
  default boolean mustSeeEachArchive() {
    return false;
  }

  /** Has the framework apply its retention settings to the archives. */
  default void retain(Outcome outcome) throws Exception {}

  /**
   * Chooses the logs that those settings would have removed by now. Both lists are newest first.
   *
   * @param stuck those that a second try has not compressed. Only these may be judged by size.
   */
  default List<RolledLog> expired(List<RolledLog> waiting, List<RolledLog> stuck)
      throws IOException {
    return List.of();
  }
}
