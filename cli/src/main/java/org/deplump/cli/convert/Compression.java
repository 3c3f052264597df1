package org.deplump.cli.convert;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.deplump.DeplumpOptions;
import org.deplump.DeplumpOutputStream;
import org.deplump.LostRange;
import org.deplump.MemoryLimitException;
import org.deplump.cli.advice.HeapAdvice;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.format.Format;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Writes an input as one member.
 *
 * @param flushInterval if not null, how soon what comes from a pipe must be readable
 * @param cores how many cores are free for it. Verification takes those that its threads leave.
 */
public record Compression(DeplumpOptions options, @Nullable Duration flushInterval, int cores)
    implements Conversion {
  @Override
  public boolean wants(Path file) throws IOException {
    return !FileNames.looksCompressed(file) && Format.of(file) == null;
  }

  @Override
  public Compression onOneCore() {
    return new Compression(options.withThreads(1), flushInterval, 1);
  }

  /** Returns the memory for one thread. Verification keeps a segment's output until it ends. */
  public long memoryNeeded(long length) {
    long kept = options.verification() ? Math.min(length, options.segmentSize()) : 0;
    return options.memoryNeeded(length) + kept;
  }

  @Override
  public boolean compresses() {
    return true;
  }

  @Override
  public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    compress(input, input.length().isEmpty(), /* reserved= */ 0, output, progress);
    return List.of();
  }

  /** Writes the member, and leaves {@code reserved} bytes of the memory limit to others. */
  void compress(
      Input input, boolean piped, long reserved, Output output, Consumer<Progress> progress)
      throws IOException {
    // A regular file never falls quiet, and a part of one must not pass for the whole.
    Duration interval = piped ? flushInterval : null;
    // A late refusal would break the pipe of the program that writes a live input.
    if (interval != null
        && options.memoryNeeded(Long.MAX_VALUE) + reserved > options.memoryLimit()) {
      throw shortage(input, reserved);
    }
    MeteredSink sink = new MeteredSink(input, output, options.segmentSize(), progress);
    DeplumpOptions chosen =
        options
            .withThreads(threads(/* live= */ interval != null))
            .withMemoryLimit(Math.max(options.memoryLimit() - reserved, 1))
            .withLimitedWriter(true);
    try (DeplumpOutputStream member = new DeplumpOutputStream(sink, chosen)) {
      try {
        if (interval == null) {
          copy(input, member);
          member.finish();
        } else {
          output.publish();
          follow(input, member, interval);
        }
      } finally {
        // After a failed read, closing must not end the member as if that were the whole input.
        sink.close();
      }
    } catch (MemoryLimitException e) {
      throw shortage(input, reserved);
    }
    progress.accept(new Progress(input.count(), output.count(), 1));
  }

  /** The codec gives half of its threads to the checks. */
  private int threads(boolean live) {
    int perWriter = options.verification() ? 2 : 1;
    // More writers would read whole segments ahead, long before they could flush them.
    return live
        ? perWriter
        : Math.max(options.threads(), Math.min(perWriter * options.threads(), cores));
  }

  private static void copy(Input input, OutputStream member) throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    for (int length; (length = input.read(buffer)) >= 0; ) {
      member.write(buffer, 0, length);
    }
  }

  private static void follow(Input input, DeplumpOutputStream member, Duration interval)
      throws IOException {
    try (LiveFeed feed = new LiveFeed(input, interval)) {
      feed.copyTo(member);
      member.finish();
    }
  }

  private Failure shortage(Input input, long reserved) {
    long length = Math.max(input.count(), input.length().orElse(Long.MAX_VALUE));
    return new Failure(input.name(), HeapAdvice.tooLittleToCompress(options, length, reserved));
  }
}
