package org.deplump.rolling;

/** What an {@link Archiver} needs from a framework. It is never called with the backlog locked. */
public interface Host {
  void warn(String message);

  void error(String message, Throwable cause);

  /** Applies the retention settings, on the worker's thread, after it has dealt with a file. */
  default void tidy(boolean afterError) {}
}
