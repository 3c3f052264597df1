package org.deplump.rolling;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.SyncFailedException;
import java.nio.channels.FileChannel;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** Steps on files, each of which leaves every line somewhere if the process dies in it. */
final class Disk {
  private Disk() {}

  /** Returns eight hex digits, which keep a name apart from those of other processes. */
  static String random() {
    return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
  }

  static boolean isTaken(Path path) {
    return Files.exists(path, NOFOLLOW_LINKS);
  }

  /** Gives a file a name that is free. */
  static void move(Path from, Path to) throws IOException {
    if (isTaken(to)) {
      throw new FileAlreadyExistsException(to.toString());
    }
    replace(from, to);
  }

  /** Gives a file a name. On another file system, it appears whole or not at all. */
  static void replace(Path from, Path to) throws IOException {
    try {
      rename(from, to);
    } catch (AtomicMoveNotSupportedException otherFileSystem) {
      copy(from, to.resolveSibling("." + to.getFileName() + "." + random() + ".tmp"), to);
      Files.delete(from);
    }
  }

  static void rename(Path from, Path to) throws IOException {
    if (!Files.isDirectory(folderOf(to))) {
      Files.createDirectories(folderOf(to));
    }
    Files.move(from, to, ATOMIC_MOVE);
  }

  /** Copies by way of a temporary name, with no channel: a thread's interrupt would close one. */
  static void copy(Path from, Path temporary, Path to) throws IOException {
    try {
      Files.copy(from, temporary, COPY_ATTRIBUTES);
      sync(temporary);
      if (Files.mismatch(from, temporary) >= 0) {
        throw new IOException("the copy of " + from + " differs");
      }
      rename(temporary, to);
    } finally {
      Files.deleteIfExists(temporary);
    }
    syncFolderOf(to);
  }

  private static void sync(Path file) throws IOException {
    try (FileInputStream written = new FileInputStream(file.toFile())) {
      written.getFD().sync();
    } catch (SyncFailedException e) {
      if (isPosix(file)) {
        throw e; // Windows syncs only what is open for writing.
      }
    }
  }

  /** Creates a file with the mode and, where we may, the owners of another. */
  static FileChannel createLike(BasicFileAttributes original, Path file) throws IOException {
    if (!(original instanceof PosixFileAttributes posix) || !isPosix(file)) {
      return FileChannel.open(file, CREATE_NEW, READ, WRITE);
    }
    FileChannel channel =
        FileChannel.open(
            file,
            Set.of(CREATE_NEW, READ, WRITE),
            PosixFilePermissions.asFileAttribute(posix.permissions()));
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    try {
      view.setPermissions(posix.permissions());
      view.setGroup(posix.group());
      view.setOwner(posix.owner());
    } catch (FileSystemException notAllowed) {
      // Only root may give a file away, and some file systems keep no owners.
    }
    return channel;
  }

  static BasicFileAttributes attributes(Path file) throws IOException {
    return isPosix(file)
        ? Files.readAttributes(file, PosixFileAttributes.class)
        : Files.readAttributes(file, BasicFileAttributes.class);
  }

  /** Puts a new name on the disk, where the system lets a folder be synced. */
  static void syncFolderOf(Path file) {
    try (FileChannel folder = FileChannel.open(folderOf(file))) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows and some network file systems refuse. They keep changes of names in order.
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNull(file.getParent());
  }

  private static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
