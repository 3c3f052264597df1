package org.deplump.cli.original;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.deplump.Deplump;
import org.deplump.DeplumpException;
import org.deplump.DeplumpOptions;
import org.deplump.LostRange;
import org.deplump.cli.advice.RefusalAdvice;
import org.deplump.cli.file.BlockStream;
import org.deplump.cli.file.Input;

/** What is intact in a layer of deplump's. The library writes that, so a thread feeds a pipe. */
final class Recovered extends BlockStream {
  private final Input input;
  private final DeplumpOptions options;
  private final List<LostRange> losses;
  private final InputStream intact;
  private final FutureTask<List<LostRange>> recovery;
  private boolean ended;

  /** Adds to {@code losses} when the end is read. */
  Recovered(Input input, DeplumpOptions options, List<LostRange> losses) throws IOException {
    this.input = input;
    this.options = options;
    this.losses = losses;
    SeekableByteChannel file = input.openSeekable();
    Pipe pipe = Pipe.open();
    this.intact = Channels.newInputStream(pipe.source());
    this.recovery =
        new FutureTask<>(
            () -> {
              try (file;
                  OutputStream sink = Channels.newOutputStream(pipe.sink())) {
                return Deplump.recover(file, sink, options);
              }
            });
    Thread thread = new Thread(recovery, "deplump-recovery");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
    int count = intact.read(bytes, offset, length);
    if (count < 0 && !ended) {
      losses.addAll(outcome());
      ended = true;
    }
    return count;
  }

  private List<LostRange> outcome() throws IOException {
    try {
      return recovery.get();
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof DeplumpException refusal) {
        throw RefusalAdvice.explain(input, refusal, options, /* recovers= */ true);
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof IOException fault ? fault : new IOException(e.getCause());
    }
  }

  /** The thread ends at its next write. */
  @Override
  public void close() throws IOException {
    intact.close();
  }
}
