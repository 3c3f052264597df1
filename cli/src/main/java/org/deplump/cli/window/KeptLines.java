package org.deplump.cli.window;

import java.io.IOException;

/** Takes the lines that a window keeps. A long one comes in several pieces. */
public interface KeptLines {
  /**
   * Hears of the line that is written next.
   *
   * @param instant its entry's, on the scale of {@link org.deplump.time.Stamp#nanos}
   * @param number its place in the whole original, from 1
   * @param offset that of its first byte there
   */
  default void startLine(long instant, long number, long offset) throws IOException {}

  void write(byte[] bytes, int offset, int length) throws IOException;

  /** Hears that no more is at hand for now. */
  default void flush() throws IOException {}
}
