package org.deplump.cli.grep;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import org.deplump.cli.file.Output;
import org.deplump.cli.shell.Failure;
import org.jspecify.annotations.Nullable;

/** Sends one original to a grep, on a thread of its own, since an input may never end. */
final class Delivery implements Runnable {
  /** What grep is to search. */
  interface Text {
    void writeTo(Output toGrep) throws IOException;
  }

  private final Text text;
  private final OutputStream toGrep;
  private final Thread thread = new Thread(this, "deplump-delivery");

  /** Set before grep sees the end of its input. */
  private volatile @Nullable IOException fault;

  private Delivery(Text text, OutputStream toGrep) {
    this.text = text;
    this.toGrep = toGrep;
  }

  static Delivery start(Text text, OutputStream toGrep) {
    Delivery delivery = new Delivery(text, toGrep);
    delivery.thread.setDaemon(true);
    delivery.thread.start();
    return delivery;
  }

  @Override
  public void run() {
    try (toGrep) {
      try {
        text.writeTo(Output.toProgram("grep", toGrep));
      } catch (IOException e) {
        // A grep that has seen enough, as with -l, is no error.
        fault = e instanceof Failure failure && failure.isBrokenPipe() ? null : e;
      } catch (RuntimeException | Error e) {
        fault = new IOException(e);
      }
    } catch (IOException e) {
      fault = e;
    }
  }

  /**
   * Returns what went wrong, once grep has ended. The work on a file stops at its next write, and
   * frees its memory for the next. A pipe may keep its reader for ever, so that is left behind.
   */
  @Nullable IOException end(boolean isOfFile) throws InterruptedIOException {
    try {
      if (isOfFile) {
        thread.join();
      }
      return fault;
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    }
  }
}
