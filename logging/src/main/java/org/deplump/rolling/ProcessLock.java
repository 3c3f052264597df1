package org.deplump.rolling;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One try for a lock that other processes see. Its file is there only while it is held. */
final class ProcessLock implements Closeable {
  private final Path file;
  private @Nullable FileChannel folder;
  private @Nullable FileChannel channel;

  /** It stays open, since closing any channel of a file drops the process's locks on it. */
  private @Nullable FileChannel witness;

  private boolean held;

  ProcessLock(Path file) {
    this.file = file;
  }

  boolean tryAcquire() throws IOException {
    if (!isAloneInThisJvm()) {
      return false;
    }
    channel = FileChannel.open(file, CREATE, WRITE, NOFOLLOW_LINKS);
    try {
      if (channel.tryLock() == null) {
        return false;
      }
    } catch (OverlappingFileLockException heldInThisJvm) {
      return false;
    } catch (IOException fileSystemHasNoLocks) {
      held = true; // Two processes could then archive a log twice, but neither spoils an archive.
      return true;
    }
    held = stillHasItsName();
    return held;
  }

  /**
   * A holder in this JVM, under any class loader, would lose its lock as we closed the file. So we
   * first share a byte of the folder, which the JVM allows once and other processes do not mind.
   */
  private boolean isAloneInThisJvm() {
    try {
      folder = FileChannel.open(file.resolveSibling("."));
      folder.tryLock(String.valueOf(file.getFileName()).hashCode() >>> 1, 1, /* shared= */ true);
      return true;
    } catch (OverlappingFileLockException heldInThisJvm) {
      return false;
    } catch (IOException unsupported) {
      return true; // As on Windows, where a lock outlives the closing of another channel.
    }
  }

  /** The last holder may have unlinked what we opened. Only the same file's locks overlap. */
  private boolean stillHasItsName() throws IOException {
    try {
      witness = FileChannel.open(file, WRITE);
      witness.tryLock();
      return false;
    } catch (OverlappingFileLockException sameFile) {
      return true;
    } catch (NoSuchFileException unlinked) {
      return false;
    }
  }

  @Override
  @SuppressWarnings("try") // They are named only to be closed, the folder last.
  public void close() throws IOException {
    try (FileChannel unusedFolder = folder;
        FileChannel unusedWitness = witness;
        FileChannel unusedChannel = channel) {
      if (held) {
        Files.deleteIfExists(file);
      }
    }
  }
}
