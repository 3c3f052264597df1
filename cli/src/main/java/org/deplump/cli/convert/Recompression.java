package org.deplump.cli.convert;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.deplump.DeplumpOptions;
import org.deplump.LostRange;
import org.deplump.cli.advice.HeapAdvice;
import org.deplump.cli.compare.ContentComparison;
import org.deplump.cli.extras.GzipExtras;
import org.deplump.cli.extras.ZstdExtras;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.format.ForeignStream;
import org.deplump.cli.format.Format;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Compresses the original of another program's file. Its decoder counts towards the memory.
 *
 * @param upgrade what becomes of a file of deplump's; null where none is rewritten in place
 */
public record Recompression(Compression compression, @Nullable Upgrade upgrade)
    implements Conversion {
  @Override
  public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    long share = decodersShare(input);
    try (InputStream decoder = HeapAdvice.openForeign(formatOf(input), input, share)) {
      Input original = Input.of(input.name(), decoder);
      Consumer<Progress> ofSource =
          step -> {
            double coded = (double) step.original() / (double) Math.max(original.count(), 1);
            double fraction = coded * input.fractionOf(input.count());
            progress.accept(new Progress(step.original(), step.compressed(), fraction));
          };
      compression.compress(original, input.length().isEmpty(), share, output, ofSource);
    }
    return List.of();
  }

  /** Tells whether an earlier run left {@code output}. If so, the input is read to its end. */
  public boolean wasWritten(Input input, Input output) throws IOException {
    long share = decodersShare(input);
    long rest = Math.max(options().memoryLimit() - share, 1);
    try (InputStream original = HeapAdvice.openForeign(formatOf(input), input, share)) {
      return ContentComparison.areEqual(original, output, options().withMemoryLimit(rest));
    }
  }

  /** Returns the least memory for a file, whose original may have any length. */
  public long memoryNeeded(Path file) throws IOException {
    try (Input input = Input.open(file.toString(), file)) {
      Rewriting rewriting =
          upgrade != null && Format.of(input) == Format.DEPLUMP ? upgrade.of(input) : null;
      if (rewriting != null) {
        return rewriting.memoryToRead() + rewriting.compression().memoryNeeded(Long.MAX_VALUE);
      }
      return ForeignStream.memoryNeeded(formatOf(input), input)
          + compression.memoryNeeded(Long.MAX_VALUE);
    }
  }

  /** What the first member needs, and for the later ones what a whole segment's model leaves. */
  private long decodersShare(Input input) throws IOException {
    long limit = options().memoryLimit();
    long spare = Math.min(limit / 2, limit - options().memoryNeeded(Long.MAX_VALUE));
    return Math.min(Math.max(ForeignStream.memoryNeeded(formatOf(input), input), spare), limit);
  }

  private static Format formatOf(Input input) throws IOException {
    Format format = Format.ofContentOrName(input);
    if (format == null || format == Format.DEPLUMP) {
      throw new Failure(input.name(), "not in gzip, xz, bzip2 or zstd format");
    }
    return format;
  }

  @Override
  public DeplumpOptions options() {
    return compression.options();
  }

  @Override
  public Conversion onOneCore() {
    return new Recompression(compression.onOneCore(), upgrade == null ? null : upgrade.onOneCore());
  }

  @Override
  public boolean compresses() {
    return true;
  }

  @Override
  public String impliedOutput(String in) throws Failure {
    return FileNames.compressed(FileNames.hasSuffix(in) ? in : Format.withoutSuffix(in));
  }

  @Override
  public @Nullable String leftBehindIn(Input input) throws IOException {
    Format format = Format.of(input.stored().path());
    try (SeekableByteChannel file = input.openSeekable()) {
      if (format == Format.ZSTD) {
        return ZstdExtras.find(file);
      }
      return format == Format.GZIP ? GzipExtras.find(file) : null;
    }
  }

  /** Only by name: {@code pic.svgz} would come back as itself, with bytes that nothing expects. */
  @Override
  public boolean wants(Path file) {
    String name = String.valueOf(file.getFileName());
    return Format.promisedBy(name) == Format.DEPLUMP
        ? upgrade != null && upgrade.asksForAnything()
        : !Format.withoutSuffix(name).equals(name);
  }
}
