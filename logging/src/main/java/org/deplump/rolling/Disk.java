package org.deplump.rolling;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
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
import java.util.Objects;
import java.util.Set;

/** Steps on files, each of which leaves every line somewhere if the process dies in it. */
final class Disk {
  private Disk() {}

  static Path folderOf(Path file) {
    return Objects.requireNonNull(file.getParent());
  }

  /** Gives a file a name that is free. On another file system, it appears whole or not at all. */
  static void move(Path from, Path to) throws IOException {
    if (Names.isTaken(to)) {
      throw new FileAlreadyExistsException(to.toString());
    }
    createFolderOf(to);
    try {
      Files.move(from, to, ATOMIC_MOVE);
    } catch (AtomicMoveNotSupportedException otherFileSystem) {
      moveByCopying(from, to);
    }
  }

  private static void moveByCopying(Path from, Path to) throws IOException {
    Path copy = Names.arriving(to);
    try {
      copy(from, copy);
      Files.move(copy, to, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(copy);
    }
    syncFolderOf(to);
    try {
      Files.delete(from);
    } catch (IOException e) {
      Files.delete(to);
      throw e;
    }
  }

  /** Copies and syncs, with no channel: a logging thread's interrupt would close one. */
  static void copy(Path from, Path to) throws IOException {
    Files.copy(from, to, REPLACE_EXISTING, COPY_ATTRIBUTES);
    try (FileInputStream written = new FileInputStream(to.toFile())) {
      written.getFD().sync();
    } catch (SyncFailedException e) {
      if (isPosix(to)) {
        throw e; // Windows syncs only what is open for writing.
      }
    }
  }

  /** Creates a file with the mode and, where we may, the owners of another. */
  static FileChannel createLike(BasicFileAttributes original, Path file) throws IOException {
    createFolderOf(file);
    Files.deleteIfExists(file);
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

  private static void createFolderOf(Path file) throws IOException {
    if (!Files.isDirectory(folderOf(file))) {
      Files.createDirectories(folderOf(file));
    }
  }

  private static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
