package org.deplump.cli.format;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.snappy.FramedSnappyCompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.deplump.cli.file.BlockStream;
import org.deplump.cli.file.Input;
import org.deplump.cli.shell.Failure;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** The original bytes of all members of a stream that another program wrote. Errors name it. */
public final class ForeignStream extends BlockStream {
  private static final int BUFFER_BYTES = 1 << 16;

  /** Holds xz's first two headers, whatever their length. */
  private static final int HEADER_BYTES = 1100;

  private static final long LEAST_MEMORY = 256 << 10;
  private static final long BZIP2_MEMORY = 5 << 20;

  private final Faults faults;
  private final InputStream decoder;

  /** Opens a decoder that may take {@code memoryLimit} bytes. Closing it leaves the input open. */
  public ForeignStream(Format format, Input input, long memoryLimit) throws IOException {
    this.faults = new Faults(input.name(), format, memoryLimit);
    requireSignature(format, input);
    BufferedInputStream source =
        new BufferedInputStream(input, BUFFER_BYTES) {
          @Override
          public void close() {}
        };
    try {
      decoder = open(faults, source);
    } catch (IOException | RuntimeException e) {
      throw faults.explain(e);
    } catch (LinkageError e) {
      throw unloadable(input);
    }
  }

  private static InputStream open(Faults faults, BufferedInputStream source) throws IOException {
    int limitKib = faults.memoryLimitKib();
    return switch (faults.format()) {
      case GZIP, BZIP2, LZ4, LZMA, ZLIB -> new ForeignMembers(faults.format(), source, limitKib);
      case XZ -> new XZInputStream(source, limitKib);
      case ZSTD -> Zstandard.open(source, faults.memoryLimit());
      case COMPRESS -> new ZCompressorInputStream(source, limitKib);
      case SNAPPY -> new FramedSnappyCompressorInputStream(source);
      default -> throw new Failure(faults.name(), faults.format() + " is not read as a stream");
    };
  }

  /** Returns the bytes of memory that an input's first member asks for. A later one may differ. */
  public static long memoryNeeded(Format format, Input input) throws IOException {
    requireSignature(format, input);
    try {
      return switch (format) {
        case BZIP2 -> BZIP2_MEMORY;
        case XZ -> xzMemory(input.peek(HEADER_BYTES));
        case ZSTD -> Zstandard.memoryNeeded(input.peek(HEADER_BYTES));
        default -> LEAST_MEMORY; // A decoder that needs more refuses by itself.
      };
    } catch (LinkageError e) {
      throw unloadable(input);
    }
  }

  /** The rarer formats have starts that no signature covers, so their decoders judge. */
  private static void requireSignature(Format format, Input input) throws IOException {
    if (format.support() == Format.Support.CONVERTED && !format.starts(input)) {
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
      throw faults.explain(e);
    }
  }

  @Override
  public void close() throws IOException {
    decoder.close();
  }

  private static Failure unloadable(Input input) {
    return new Failure(
        input.name(),
        "zstd's native library does not load from "
            + System.getProperty("java.io.tmpdir")
            + "; set TMPDIR to a folder where programs may be written and run");
  }
}
