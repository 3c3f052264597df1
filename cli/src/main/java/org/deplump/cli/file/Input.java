package org.deplump.cli.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import org.deplump.cli.rights.Rights;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;
import org.jspecify.annotations.Nullable;

/** The bytes of an operand: a file, or standard input for {@code -}. Errors name it. */
public final class Input extends BlockStream {
  private final String name;
  private final InputStream source;

  /** What {@link #source} reads from, unless that is standard input. */
  private final @Nullable FileChannel channel;

  private final @Nullable Path path;
  private final @Nullable BasicFileAttributes attributes;

  /** Null unless this is a regular file, or is redirected from one. */
  private final @Nullable ReadRecord record;

  private final AtomicLong count = new AtomicLong();

  /** Taken from the source by {@link #peek}, and not yet read. */
  private ByteBuffer peeked = ByteBuffer.allocate(0);

  private Input(String name, InputStream source, @Nullable FileChannel channel, @Nullable Path path)
      throws IOException {
    this.name = name;
    this.source = source;
    this.channel = channel;
    this.path = path;
    this.attributes = path == null ? null : Rights.attributesOf(path);
    this.record =
        path != null && attributes != null && attributes.isRegularFile()
            ? new ReadRecord(new StoredFile(path, attributes))
            : null;
  }

  /** Opens an operand, following symbolic links. */
  public static Input open(String name, Shell shell) throws IOException {
    if (name.equals(FileNames.STANDARD)) {
      return new Input("standard input", shell.in().stream(), null, shell.in().path());
    }
    Path path = FileNames.toPath(name);
    if (Files.isDirectory(path)) {
      throw new Failure(
          name, "Is a directory; give -r, or pack it with tar -I deplump -cf OUT.tar.dpl DIR");
    }
    return open(name, path);
  }

  /** Opens a file or a pipe. Unlike Java's own stream, this never asks a pipe for its position. */
  public static Input open(String name, Path path) throws IOException {
    FileChannel channel = FileChannel.open(path);
    return new Input(name, Channels.newInputStream(channel), channel, path);
  }

  /** Returns bytes that derive from an operand, and are of unknown length. Closing does nothing. */
  public static Input of(String name, InputStream bytes) throws IOException {
    return new Input(name, bytes, null, null);
  }

  /** Opens an operand that should hold compressed data, which nobody types. */
  public static Input openCompressed(String name, Shell shell) throws IOException {
    if (name.equals(FileNames.STANDARD) && shell.in().isTerminal()) {
      throw new Failure("standard input", "compressed data is not read from a terminal");
    }
    return open(name, shell);
  }

  /** Returns the name to use in messages. */
  public String name() {
    return name;
  }

  public boolean isStandard() {
    return channel == null;
  }

  /** Returns the number of bytes read so far. Any thread may ask. */
  public long count() {
    return count.get();
  }

  /** Returns the length, if this is a regular file or is redirected from one. */
  public OptionalLong length() {
    return attributes != null && attributes.isRegularFile()
        ? OptionalLong.of(attributes.size())
        : OptionalLong.empty();
  }

  /** Returns when a regular file was last written to; for anything else, the present. */
  public Instant time() {
    return record == null
        ? Instant.now()
        : record.file().attributes().lastModifiedTime().toInstant();
  }

  /** Returns the share of the input that so many bytes are, or NaN if its length is unknown. */
  public double fractionOf(long bytes) {
    return length().orElse(0) == 0 ? Double.NaN : (double) bytes / (double) length().getAsLong();
  }

  /** Tells whether this is a regular file that was given by its own name, not by a link's. */
  public boolean isRemovable() {
    return path != null && isNamedFile() && !Files.isSymbolicLink(path);
  }

  /** Tells whether this is a regular file, and not standard input. */
  public boolean isNamedFile() {
    return !isStandard() && length().isPresent();
  }

  /** Returns the open file, for reading at any offset. It must be {@linkplain #isNamedFile one}. */
  public FileChannel channel() {
    return Objects.requireNonNull(channel);
  }

  /** Opens the file again for random access. A pipe is first read to its end. */
  public SeekableByteChannel openSeekable() throws IOException {
    return path == null || length().isEmpty() ? Spool.of(this) : FileChannel.open(path);
  }

  /** Returns the file as it was when it was opened. It must be a regular one. */
  public StoredFile stored() {
    return Objects.requireNonNull(record).file();
  }

  /** Tells whether this is a regular file that was written to since it was opened. */
  public boolean hasChanged() throws IOException {
    if (record == null) {
      return false;
    }
    StoredFile file = record.file();
    try {
      BasicFileAttributes now = Rights.attributesOf(file.path());
      if (Objects.equals(now.fileKey(), file.attributes().fileKey())) {
        return !file.isStill(now) || record.showsChange();
      }
    } catch (IOException e) {
      // It has lost its name, as in a rotation, and only its length can still be had.
    }
    return channel != null && channel.isOpen() && channel.size() != file.attributes().size();
  }

  /** Reads the file again, and tells whether deleting it would lose only what was read from it. */
  public boolean holdsJustWhatWasRead() throws IOException {
    return record != null && count() == record.file().attributes().size() && record.isConfirmed();
  }

  /** Returns who may use a regular file, and its times as they were before any reading. */
  @Nullable Rights rights() throws IOException {
    if (record == null) {
      return null;
    }
    StoredFile file = record.file();
    return channel == null
        ? Rights.of(file.path())
        : Rights.of(file.path(), file.attributes(), channel);
  }

  /** Tells whether writing to {@code other} would change what is being read. */
  public boolean isStoredIn(Path other) throws IOException {
    FileKind kind = FileKind.of(other);
    return path != null
        && (kind == FileKind.REGULAR || kind == FileKind.DISK)
        && Files.isSameFile(path, other);
  }

  /** Returns the next bytes, fewer only at the end, and leaves them to be read. */
  public byte[] peek(int length) throws IOException {
    byte[] next = new byte[Math.max(length, peeked.remaining())];
    int filled = readNBytes(next, 0, next.length);
    count.addAndGet(-filled);
    peeked = ByteBuffer.wrap(next, 0, filled);
    return Arrays.copyOf(next, Math.min(length, filled));
  }

  @Override
  protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
    try {
      int read = Math.min(length, peeked.remaining());
      if (read > 0) {
        peeked.get(bytes, offset, read);
      } else {
        read = source.read(bytes, offset, length);
        if (record != null && read > 0) {
          record.add(bytes, offset, read);
        }
      }
      count.addAndGet(Math.max(read, 0));
      return read;
    } catch (IOException e) {
      throw Failure.of(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    if (!isStandard()) {
      source.close();
    }
  }
}
