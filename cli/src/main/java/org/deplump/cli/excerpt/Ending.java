package org.deplump.cli.excerpt;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import org.deplump.cli.ahead.TextSink;
import org.deplump.time.LineFeeds;

/** Keeps the last so many lines of what is written to it, in little more memory than they take. */
final class Ending extends TextSink {
  private static final int BLOCK_BYTES = 1 << 16;

  private static final class Block {
    final byte[] bytes = new byte[BLOCK_BYTES];
    int length;
    int feeds;
  }

  private final long lines;
  private final ArrayDeque<Block> blocks = new ArrayDeque<>();
  private long keptFeeds;
  private long allFeeds;
  private boolean endsLine = true;

  Ending(long lines) {
    this.lines = lines;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    for (int at = offset, count; at < offset + length; at += count) {
      if (blocks.isEmpty() || blocks.getLast().length == BLOCK_BYTES) {
        blocks.add(new Block());
      }
      Block block = blocks.getLast();
      count = Math.min(offset + length - at, BLOCK_BYTES - block.length);
      System.arraycopy(bytes, at, block.bytes, block.length, count);
      int feeds = LineFeeds.count(bytes, at, at + count);
      block.length += count;
      block.feeds += feeds;
      keptFeeds += feeds;
      allFeeds += feeds;
      endsLine = bytes[at + count - 1] == '\n';
      while (blocks.size() > 1
          && keptFeeds - blocks.getFirst().feeds >= feedsWanted(lines, endsLine)) {
        keptFeeds -= blocks.removeFirst().feeds;
      }
    }
  }

  /** Returns which line feed, counted from the end, comes just before the last {@code lines}. */
  static long feedsWanted(long lines, boolean endsLine) {
    return endsLine ? lines + 1 : lines;
  }

  boolean isEmpty() {
    return blocks.isEmpty();
  }

  long feeds() {
    return allFeeds;
  }

  boolean endsLine() {
    return endsLine;
  }

  /** Passes the lines on, and forgets them. */
  void drainTo(OutputStream out) throws IOException {
    OutputStream last = new AfterFeeds(keptFeeds - feedsWanted(lines, endsLine) + 1, out);
    for (Block block; (block = blocks.poll()) != null; ) {
      last.write(block.bytes, 0, block.length);
    }
  }
}
