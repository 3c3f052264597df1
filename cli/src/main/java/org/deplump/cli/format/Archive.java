package org.deplump.cli.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import org.deplump.cli.file.BlockStream;
import org.deplump.cli.file.Input;
import org.jspecify.annotations.Nullable;

/** The regular files of a zip or 7z archive, in turn. Errors name the archive. */
public final class Archive implements Closeable {
  /** A file, whose content must be closed before the next is asked for. */
  public record Entry(String name, InputStream content) {}

  /** One format's reader, which throws whatever its library does. */
  interface Reader extends Closeable {
    @Nullable Entry next() throws IOException;
  }

  private final Faults faults;
  private final Reader reader;

  /** An archive's index is at its end, so one that is not a file is first copied to TMPDIR. */
  public Archive(Format format, Input input, long memoryLimit) throws IOException {
    this.faults = new Faults(input.name(), format, memoryLimit);
    SeekableByteChannel file = input.openSeekable();
    try {
      this.reader =
          format == Format.ZIP ? new ZipReader(file, faults) : new SevenZipReader(file, faults);
    } catch (IOException | RuntimeException e) {
      file.close();
      throw faults.explain(e);
    }
  }

  /** Returns null after the last. */
  public @Nullable Entry next() throws IOException {
    try {
      Entry entry = reader.next();
      return entry == null ? null : new Entry(entry.name(), explaining(entry.content()));
    } catch (IOException | RuntimeException e) {
      throw faults.explain(e);
    }
  }

  private InputStream explaining(InputStream content) {
    return new BlockStream() {
      @Override
      protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
        try {
          return content.read(bytes, offset, length);
        } catch (IOException | RuntimeException e) {
          throw faults.explain(e);
        }
      }

      @Override
      public void close() throws IOException {
        content.close();
      }
    };
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
