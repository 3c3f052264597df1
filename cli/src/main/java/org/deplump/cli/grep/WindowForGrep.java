package org.deplump.cli.grep;

import java.io.IOException;
import java.io.OutputStream;
import org.deplump.cli.window.KeptLines;
import org.jspecify.annotations.Nullable;

/** Gives grep the lines that a window keeps. */
final class WindowForGrep implements KeptLines {
  private final OutputStream toGrep;
  private final @Nullable Places places;
  private final boolean isLive;
  private long lines;
  private long bytes;

  /** With {@code isLive}, lines are passed on as they come. */
  WindowForGrep(OutputStream toGrep, @Nullable Places places, boolean isLive) {
    this.isLive = isLive;
    this.toGrep = toGrep;
    this.places = places;
  }

  @Override
  public void startLine(long instant, long number, long offset) {
    lines++;
    if (places != null) {
      places.note(lines, bytes, number, offset);
    }
  }

  @Override
  public void write(byte[] line, int offset, int length) throws IOException {
    toGrep.write(line, offset, length);
    bytes += length;
  }

  @Override
  public void flush() throws IOException {
    if (isLive) {
      toGrep.flush();
    }
  }
}
