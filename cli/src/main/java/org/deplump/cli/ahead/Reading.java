package org.deplump.cli.ahead;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.deplump.DeplumpOptions;
import org.deplump.cli.advice.HeapAdvice;
import org.deplump.cli.file.Input;
import org.deplump.cli.format.Detection;
import org.deplump.cli.format.ForeignStream;
import org.deplump.cli.format.Format;
import org.deplump.cli.format.PackedName;
import org.deplump.cli.original.Original;
import org.deplump.cli.shell.Failure;
import org.deplump.search.Need;
import org.deplump.search.Part;
import org.deplump.search.Parts;
import org.jspecify.annotations.Nullable;

/** One regular file on its way through a {@link ReadAhead}. Closing closes its input. */
public final class Reading implements Closeable {
  /** What a file of unknown length may have waiting. */
  private static final long STREAM_BUFFER = 16 << 20;

  /** A piece to take, or else a part to skip. */
  private record Step(ReadAhead.@Nullable Piece piece, @Nullable Part skipped) {}

  private final Input input;
  private final List<Step> steps = new ArrayList<>();

  private Reading(Input input) {
    this.input = input;
  }

  /**
   * Queues a file's parts from {@code first} on, but for those whose inner lines are {@code
   * skipped}.
   */
  public static Reading ofParts(
      Input input, SegmentedFile file, int first, BitSet skipped, ReadAhead ahead) {
    Reading reading = new Reading(input);
    for (int i = first; i < file.parts().count(); i++) {
      Part part = file.parts().get(i);
      reading.steps.add(
          skipped.get(i)
              ? new Step(null, part)
              : new Step(
                  ahead.queue(new OfPart(file, i), part.memoryNeeded(), part.length()), null));
    }
    return reading;
  }

  /** Queues a file of any format as one piece, through all its layers. */
  public static Reading ofWhole(Input input, DeplumpOptions options, ReadAhead ahead)
      throws IOException {
    Reading reading = new Reading(input);
    long memory = memoryNeeded(input, options);
    OfWhole work =
        new OfWhole(input, memory < options.memoryLimit() ? options.withThreads(1) : options);
    reading.steps.add(new Step(ahead.queue(work, memory, STREAM_BUFFER), null));
    return reading;
  }

  /** A file with layers of unknown needs runs alone. */
  private static long memoryNeeded(Input input, DeplumpOptions options) throws IOException {
    Format format = Detection.of(input);
    String inner = PackedName.of(input.name()).original();
    if (format == null) {
      return 0;
    }
    if (PackedName.of(inner).format() != null
        || inner.endsWith(".tar")
        || format.support() == Format.Support.ARCHIVE) {
      return options.memoryLimit();
    }
    try {
      if (format != Format.DEPLUMP) {
        return Math.max(
            ForeignStream.memoryNeeded(format, input),
            options.memoryLimit() / options.threads() / 2);
      }
      Parts parts = SegmentedFile.partsOf(input.channel(), Need.NOTHING);
      return parts.count() == 1 ? parts.get(0).memoryNeeded() : options.memoryLimit();
    } catch (IOException e) {
      return options.memoryLimit(); // The work reports it.
    }
  }

  public Input input() {
    return input;
  }

  /** Passes on the original, and stops at its first fault. */
  public void drainTo(TextSink sink) throws IOException {
    try {
      for (Step step : steps) {
        if (step.piece() != null) {
          step.piece().drainTo(sink);
        } else if (step.skipped() != null) {
          sink.write(step.skipped().head());
          sink.skip(step.skipped());
          sink.write(step.skipped().tail());
        }
      }
    } catch (OutOfMemoryError e) {
      throw new Failure(input.name(), HeapAdvice.exhausted());
    }
  }

  @Override
  public void close() throws IOException {
    for (Step step : steps) {
      if (step.piece() != null) {
        step.piece().drop();
      }
    }
    input.close();
  }

  private record OfPart(SegmentedFile file, int index) implements ReadAhead.Work {
    @Override
    public void writeTo(OutputStream out) throws IOException {
      file.restore(index, out);
    }
  }

  private record OfWhole(Input input, DeplumpOptions options) implements ReadAhead.Work {
    @Override
    public void writeTo(OutputStream out) throws IOException {
      try (Original original = Original.of(input, options)) {
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = original.read(buffer)) >= 0; ) {
          out.write(buffer, 0, count);
        }
      }
    }
  }
}
