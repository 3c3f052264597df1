package org.deplump.cli.excerpt;

import java.io.IOException;
import java.io.OutputStream;
import org.deplump.cli.ahead.TextSink;
import org.deplump.search.Part;
import org.deplump.time.LineFeeds;

/** Drops the bytes up to and with so many line feeds, and passes on the rest. */
final class AfterFeeds extends TextSink {
  private final OutputStream out;
  private long feeds;

  AfterFeeds(long feeds, OutputStream out) {
    this.feeds = feeds;
    this.out = out;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int at = offset;
    while (feeds > 0 && at < offset + length) {
      at = LineFeeds.next(bytes, at, offset + length) + 1;
      feeds -= at <= offset + length ? 1 : 0;
    }
    if (at < offset + length) {
      out.write(bytes, at, offset + length - at);
    }
  }

  /** Only the part in which the last of those feeds is the last is skipped. */
  @Override
  public void skip(Part part) {
    feeds -= part.lineFeeds() - 1;
  }
}
