package org.deplump.cli.grep;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.deplump.cli.ahead.TextSink;
import org.deplump.search.Part;

/** Gives grep blank lines in place of skipped ones, so that its counts stay right. */
final class Blanks extends TextSink {
  private static final int BLOCK_BYTES = 1 << 12;

  private final OutputStream toGrep;
  private final boolean countsBytes;

  Blanks(OutputStream toGrep, boolean countsBytes) {
    this.toGrep = toGrep;
    this.countsBytes = countsBytes;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    toGrep.write(bytes, offset, length);
  }

  /** The spaces are spread evenly, since grep holds a whole line in memory. */
  @Override
  public void skip(Part part) throws IOException {
    int lines = part.lineFeeds() - 1;
    if (!countsBytes) {
      repeat(blockOf('\n'), lines);
      return;
    }
    byte[] spaces = blockOf(' ');
    int allSpaces = part.innerLength() - lines;
    for (int line = 0; line < lines; line++) {
      repeat(spaces, allSpaces / lines + (line < allSpaces % lines ? 1 : 0));
      toGrep.write('\n');
    }
  }

  private static byte[] blockOf(char filler) {
    byte[] block = new byte[BLOCK_BYTES];
    Arrays.fill(block, (byte) filler);
    return block;
  }

  private void repeat(byte[] block, int count) throws IOException {
    for (int left = count; left > 0; left -= block.length) {
      toGrep.write(block, 0, Math.min(left, block.length));
    }
  }
}
