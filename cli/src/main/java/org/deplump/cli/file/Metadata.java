package org.deplump.cli.file;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.deplump.cli.system.AccessList;
import org.jspecify.annotations.Nullable;

/**
 * Carries an input's mode, ACL, owner and times over to its output, and never opens it up wider.
 */
record Metadata(BasicFileAttributes original, @Nullable AccessList accessList) {
  private interface Change {
    void apply() throws IOException;
  }

  /** Returns what to create the output with: private, if it is to get a mode of its own later. */
  static FileAttribute<?>[] whileWriting(@Nullable Metadata toKeep) {
    return toKeep != null && toKeep.original instanceof PosixFileAttributes
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(Set.of(OWNER_READ, OWNER_WRITE))
        }
        : new FileAttribute<?>[0];
  }

  void applyTo(Path file, FileChannel channel) throws IOException {
    BasicFileAttributeView times = Files.getFileAttributeView(file, BasicFileAttributeView.class);
    permitted(() -> times.setTimes(original.lastModifiedTime(), original.lastAccessTime(), null));
    if (original instanceof PosixFileAttributes posix) {
      PosixFileAttributeView view =
          Files.getFileAttributeView(file, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
      boolean sameGroup = permitted(() -> view.setGroup(posix.group()));
      Set<PosixFilePermission> mode = new HashSet<>(posix.permissions());
      if (!copyAccessList(channel, sameGroup)) {
        mode.retainAll(Set.of(OWNER_READ, OWNER_WRITE, OWNER_EXECUTE));
      }
      permitted(() -> view.setPermissions(sameGroup ? mode : forAnotherGroup(mode)));
      permitted(() -> view.setOwner(posix.owner()));
    }
  }

  /** Tells whether the output now has just the input's list, or like the input has none. */
  private boolean copyAccessList(FileChannel output, boolean sameGroup) {
    return accessList == null
        ? AccessList.removeFrom(output)
        : sameGroup && accessList.applyTo(output);
  }

  /** Leaves the group and others only the rights that both had. */
  static Set<PosixFilePermission> forAnotherGroup(Set<PosixFilePermission> mode) {
    Set<PosixFilePermission> narrowed = new HashSet<>(mode);
    for (Set<PosixFilePermission> pair :
        List.of(
            Set.of(GROUP_READ, OTHERS_READ),
            Set.of(GROUP_WRITE, OTHERS_WRITE),
            Set.of(GROUP_EXECUTE, OTHERS_EXECUTE))) {
      if (!mode.containsAll(pair)) {
        narrowed.removeAll(pair);
      }
    }
    return narrowed;
  }

  /** Only root may give a file away, and FAT has no modes: neither is a reason to fail. */
  private static boolean permitted(Change change) throws IOException {
    try {
      change.apply();
      return true;
    } catch (FileSystemException e) {
      return false;
    }
  }
}
