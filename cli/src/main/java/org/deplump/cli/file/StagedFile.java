package org.deplump.cli.file;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.deplump.cli.shell.SignalCleanup;
import org.jspecify.annotations.Nullable;

/**
 * A file that is written under a temporary name beside its target, and takes the target's name in
 * one step once it is on the disk. Closing it before that, or a signal, deletes it.
 */
final class StagedFile extends OutputStream {
  /** It does not advise -f: what is there may be the only copy of other data. */
  static final String EXISTS = "already exists; move it aside, or name another output";

  private static final String PREFIX = ".deplump-";
  private static final String SUFFIX = ".tmp";

  private final Path target;
  private final Path temporary;
  private final @Nullable Metadata original;
  private final boolean replace;
  private final SignalCleanup cleanup;
  private final FileChannel channel;
  private boolean abandoned;
  private boolean published;

  /** With no {@code original} to take its mode and times from, the file follows the umask. */
  StagedFile(Path target, @Nullable Metadata original, boolean replace) throws IOException {
    this.target = target;
    this.original = original;
    this.replace = replace;
    // Not made from the target's name, which may be as long as a name can be.
    String random = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
    // After a crash, the launcher deletes the open files that are named with the process's id.
    String process = System.getProperty("deplump.pid", "0");
    temporary = target.resolveSibling(PREFIX + process + "-" + random + SUFFIX);
    cleanup = new SignalCleanup(this::abandon);
    try {
      channel = create();
    } catch (IOException e) {
      cleanup.cancel();
      throw e;
    }
  }

  static boolean isTemporary(String fileName) {
    return fileName.startsWith(PREFIX) && fileName.endsWith(SUFFIX);
  }

  FileChannel channel() {
    return channel;
  }

  private synchronized FileChannel create() throws IOException {
    checkNotAbandoned();
    return FileChannel.open(temporary, Set.of(CREATE_NEW, WRITE), Metadata.whileWriting(original));
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
    while (buffer.hasRemaining()) {
      channel.write(buffer);
    }
  }

  synchronized void commit() throws IOException {
    if (published) {
      channel.force(true);
      return;
    }
    checkNotAbandoned();
    if (original != null) {
      original.applyTo(temporary, channel);
    }
    channel.force(true);
    channel.close();
    takeName();
  }

  /** Puts the file in place unfinished, to be read as it grows. It then stays, come what may. */
  synchronized void publish() throws IOException {
    checkNotAbandoned();
    takeName();
    published = true;
  }

  private void takeName() throws IOException {
    if (replace) {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } else {
      moveUnlessTaken();
    }
    syncDirectory();
  }

  /** A link fails atomically if the name was taken while we wrote; a move only looks first. */
  private void moveUnlessTaken() throws IOException {
    try {
      Files.createLink(target, temporary);
    } catch (FileAlreadyExistsException e) {
      throw new IOException(EXISTS, e);
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      Files.move(temporary, target);
    }
    Files.deleteIfExists(temporary);
  }

  /** Puts the new name on the disk, so that a power cut after {@code --rm} leaves a copy. */
  private void syncDirectory() throws IOException {
    FileChannel directory;
    try {
      directory = FileChannel.open(target.resolveSibling("."));
    } catch (IOException e) {
      return; // Windows opens no directory, and POSIX no unreadable one.
    }
    try (directory) {
      directory.force(true);
    } catch (IOException e) {
      // Some network file systems cannot sync a directory, and say so with EINVAL.
      if (!"Invalid argument".equals(e.getMessage())) {
        throw e;
      }
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      abandon();
      cleanup.cancel();
    }
  }

  private synchronized void abandon() {
    abandoned = true;
    temporary.toFile().delete();
  }

  private void checkNotAbandoned() throws IOException {
    if (abandoned) {
      throw new InterruptedIOException("interrupted");
    }
  }
}
