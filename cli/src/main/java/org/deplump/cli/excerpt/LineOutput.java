package org.deplump.cli.excerpt;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.deplump.cli.ahead.TextSink;
import org.deplump.cli.window.KeptLines;

/**
 * Gathers lines for an output, and keeps one file's unfinished line from joining the next file's
 * first.
 */
final class LineOutput extends TextSink implements KeptLines {
  private final OutputStream out;
  private boolean isWithinLine;
  private boolean owesFeed;

  LineOutput(OutputStream out) {
    this.out = new BufferedOutputStream(out, 1 << 16);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (length > 0) {
      if (owesFeed) {
        endLine();
      }
      out.write(bytes, offset, length);
      isWithinLine = bytes[offset + length - 1] != '\n';
    }
  }

  /** Makes whatever comes next start a line. */
  void nextFile() {
    owesFeed = isWithinLine;
  }

  void endLine() throws IOException {
    if (isWithinLine) {
      out.write('\n');
    }
    isWithinLine = false;
    owesFeed = false;
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }
}
