package org.deplump.cli.original;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.deplump.DeplumpOptions;
import org.deplump.LostRange;
import org.deplump.cli.advice.HeapAdvice;
import org.deplump.cli.file.Input;
import org.deplump.cli.format.Archive;
import org.deplump.cli.format.Detection;
import org.deplump.cli.format.Format;
import org.deplump.cli.format.Format.Support;
import org.deplump.cli.format.PackedName;
import org.deplump.cli.original.Original.Depth;
import org.deplump.cli.shell.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Stacks a decoder for each layer of an input.
 *
 * @param losses takes what recovery leaves out; null if damage is an error
 * @param taken how many layers are off already
 */
record Layers(Depth depth, DeplumpOptions options, @Nullable List<LostRange> losses, int taken) {
  /** An archive can hold itself. */
  private static final int MOST = 8;

  /** Returns the original of bytes that would have {@code name}. Closing leaves the input open. */
  InputStream open(Input input, String name) throws IOException {
    Format format = taken == 0 ? Detection.of(input) : Detection.ofInner(input, name);
    if (format == null) {
      return depth == Depth.EVERY_LAYER && Detection.isTar(input)
          ? new TarWithOriginals(input, within(input, "tar", options))
          : Input.of(input.name(), input);
    }
    if (format.support() == Support.NONE) {
      throw new Failure(input.name(), "holds " + format + " data, which deplump does not read");
    }
    // The outermost layer of deplump's has the threads, which take all the memory that they may.
    DeplumpOptions left = format == Format.DEPLUMP ? options.withThreads(1) : options;
    Layers inner = within(input, format.toString(), left);
    if (format.support() == Support.ARCHIVE) {
      return new Entries(new Archive(format, input, options.memoryLimit()), input.name(), inner);
    }
    return inner.openWithin(decoder(format, input), input.name(), PackedName.of(name).original());
  }

  private Layers within(Input input, String format, DeplumpOptions left) throws Failure {
    if (taken == MOST) {
      throw new Failure(
          input.name(),
          "holds " + format + " data under " + MOST + " layers, and no more are read");
    }
    return new Layers(depth, left, losses, taken + 1);
  }

  /** Goes on with what a layer of {@code operand} held. Closing, or failing, closes that. */
  InputStream openWithin(InputStream held, String operand, String name) throws IOException {
    if (depth == Depth.ONE_LAYER) {
      return held;
    }
    try {
      return new FilterInputStream(open(Input.of(operand, held), name)) {
        @Override
        public void close() throws IOException {
          try (held) {
            super.close();
          }
        }
      };
    } catch (Throwable t) {
      held.close();
      throw t;
    }
  }

  private InputStream decoder(Format format, Input input) throws IOException {
    if (format != Format.DEPLUMP) {
      return HeapAdvice.openForeign(format, input, options.memoryLimit());
    }
    return losses == null ? new Restored(input, options) : new Recovered(input, options, losses);
  }
}
