package org.deplump.cli.follow;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import org.deplump.cli.file.BlockStream;

/**
 * All that is ever written under one name, as a stream with no end. It starts again at the top of a
 * file that is truncated, and goes through each new file that takes the name.
 */
public final class GrowingFile extends BlockStream {
  /** A rotated file's writer may have last words, so it is left only after so many quiet polls. */
  private static final int QUIET_POLLS = 5;

  private final Succession files;
  private final Listener listener;

  /** Hears what the bytes do not show. */
  public interface Listener {
    /** Hears, on any thread, of data that was gone before it could be read. */
    void missed(String gap);

    /** Hears, on the reader's thread, that all is read for now. */
    default void caughtUp() throws IOException {}
  }

  /** Starts at an offset in the file that has the name now. */
  public GrowingFile(Path path, long start, Listener listener) throws IOException {
    this.files = new Succession(path, listener::missed);
    this.listener = listener;
    files.oldest().skipTo(start);
  }

  @Override
  protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
    for (long polls = 0; ; polls++) {
      HeldFile file = files.oldest();
      long lost = file.rewindIfTruncated();
      if (lost > 0) {
        listener.missed("truncated before it was read; at least " + lost + " bytes are left out");
      }
      int count = file.read(bytes, offset, length);
      if (count > 0) {
        return count;
      }
      listener.caughtUp();
      if (polls < QUIET_POLLS || !files.moveOn()) {
        pause();
      }
    }
  }

  @Override
  public void close() throws IOException {
    files.close();
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(Succession.POLL_MILLIS);
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    }
  }
}
