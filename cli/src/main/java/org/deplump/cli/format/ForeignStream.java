package org.deplump.cli.format;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;
import org.deplump.cli.file.BlockStream;
import org.deplump.cli.file.Input;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.text.Sizes;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** The original bytes of all members of a gzip, xz, bzip2 or zstd input. Errors name the input. */
public final class ForeignStream extends BlockStream {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Holds xz's first two headers, whatever their length. */
  private static final int HEADER_BYTES = 1100;

  private static final long GZIP_MEMORY = 256 << 10;
  private static final long BZIP2_MEMORY = 5 << 20;

  private final Format format;
  private final Input input;
  private final long memoryLimit;
  private final InputStream decoder;

  /** Opens a decoder that may take {@code memoryLimit} bytes. Closing it leaves the input open. */
  public ForeignStream(Format format, Input input, long memoryLimit) throws IOException {
    this.format = format;
    this.input = input;
    this.memoryLimit = memoryLimit;
    requireSignature(format, input);
    BufferedInputStream source =
        new BufferedInputStream(input, BUFFER_BYTES) {
          @Override
          public void close() {}
        };
    try {
      decoder = open(format, source, memoryLimit);
    } catch (IOException e) {
      throw explain(e);
    } catch (LinkageError e) {
      throw unloadable(input);
    }
  }

  private static InputStream open(Format format, BufferedInputStream source, long memoryLimit)
      throws IOException {
    return switch (format) {
      case GZIP, BZIP2 -> new Members(format, source);
      case XZ -> new XZInputStream(source, (int) Math.min(memoryLimit >> 10, Integer.MAX_VALUE));
      case ZSTD -> Zstandard.open(source, memoryLimit);
      case DEPLUMP -> throw new IllegalArgumentException("the library reads that");
    };
  }

  /** Returns the bytes of memory that an input's first member asks for. A later one may differ. */
  public static long memoryNeeded(Format format, Input input) throws IOException {
    requireSignature(format, input);
    try {
      return switch (format) {
        case GZIP, DEPLUMP -> GZIP_MEMORY;
        case BZIP2 -> BZIP2_MEMORY;
        case XZ -> xzMemory(input.peek(HEADER_BYTES));
        case ZSTD -> Zstandard.memoryNeeded(input.peek(HEADER_BYTES));
      };
    } catch (LinkageError e) {
      throw unloadable(input);
    }
  }

  private static void requireSignature(Format format, Input input) throws IOException {
    if (Format.of(input) != format) {
      throw new Failure(input.name(), "not in " + format + " format");
    }
  }

  private static long xzMemory(byte[] start) {
    try (InputStream probe = new XZInputStream(new ByteArrayInputStream(start), 0)) {
      var unused = probe.read();
      return 0;
    } catch (MemoryLimitException e) {
      return (long) e.getMemoryNeeded() << 10;
    } catch (IOException e) {
      return 0; // The real decoder reports it.
    }
  }

  @Override
  protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
    try {
      return decoder.read(bytes, offset, length);
    } catch (IOException | RuntimeException e) {
      throw explain(e);
    }
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }

  private Failure explain(Exception cause) {
    if (cause instanceof Failure ofInput) {
      return ofInput;
    }
    // Not every decoder has a type for each cause.
    String words = Objects.toString(cause.getMessage(), cause.toString());
    String lower = words.toLowerCase(Locale.ROOT);
    if (cause instanceof EOFException
        || lower.matches(".*(truncated|unexpected end|premature).*")) {
      return new Failure(input.name(), "truncated: the " + format + " data ends early");
    }
    if (cause instanceof MemoryLimitException || lower.contains("too much memory")) {
      return new Failure(
          input.name(),
          "the " + format + " data needs more than " + Sizes.format(memoryLimit) + " of memory");
    }
    return new Failure(input.name(), "damaged " + format + " data: " + words);
  }

  private static Failure unloadable(Input input) {
    return new Failure(
        input.name(),
        "zstd's native library does not load from "
            + System.getProperty("java.io.tmpdir")
            + "; set TMPDIR to a folder where programs may be written and run");
  }
}
