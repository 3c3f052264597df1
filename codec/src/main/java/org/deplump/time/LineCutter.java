package org.deplump.time;

import java.io.IOException;
import java.util.Arrays;

/** Cuts bytes into lines as they come, and holds no more of a line than can bear on its time. */
public abstract class LineCutter {
  private byte[] held = new byte[0];
  private int heldBytes;

  /** Whether the start of the present line has been passed on. */
  private boolean isPastStart;

  /** Takes a line with its line feed, or the first {@link Layout#LINE_BYTES} or more of one. */
  protected abstract void startOfLine(byte[] bytes, int from, int to) throws IOException;

  /** Takes more of a long line. */
  protected void restOfLine(byte[] bytes, int from, int to) throws IOException {}

  public final void cut(byte[] bytes, int from, int to) throws IOException {
    for (int start = from, end; start < to; start = end) {
      end = Math.min(LineFeeds.next(bytes, start, to) + 1, to);
      boolean isWhole = bytes[end - 1] == '\n';
      if (isPastStart) {
        restOfLine(bytes, start, end);
      } else if (heldBytes == 0 && isWhole) {
        startOfLine(bytes, start, end);
      } else {
        hold(bytes, start, end);
        if (isWhole || heldBytes >= Layout.LINE_BYTES) {
          release();
        }
      }
      isPastStart &= !isWhole;
    }
  }

  /** Passes on a last line that has no line feed. */
  public final void release() throws IOException {
    if (heldBytes > 0) {
      isPastStart = true;
      int length = heldBytes;
      heldBytes = 0;
      startOfLine(held, 0, length);
    }
  }

  private void hold(byte[] bytes, int from, int to) {
    if (heldBytes + to - from > held.length) {
      held =
          Arrays.copyOf(
              held, Math.max(heldBytes + to - from, Math.min(2 * held.length, Layout.LINE_BYTES)));
    }
    System.arraycopy(bytes, from, held, heldBytes, to - from);
    heldBytes += to - from;
  }
}
