package org.deplump.cli.rights;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import org.deplump.cli.system.AccessList;
import org.jspecify.annotations.Nullable;

/**
 * Who may use a file.
 *
 * @param attributes with the mode, owner and group, where the file system has them
 * @param posixAcl Linux's kind of list, if the file has one
 * @param acl the kind that Windows and NFSv4 have, if Java offers it and the file has one
 * @param complete false if the file may have a list that could not be read
 */
public record Rights(
    BasicFileAttributes attributes,
    @Nullable AccessList posixAcl,
    @Nullable Acl acl,
    boolean complete) {
  /** A list, and the owner of the file that has it. */
  public record Acl(List<AclEntry> entries, UserPrincipal owner) {}

  /** Reads the rights of a file that is open, and whose attributes are known. */
  public static Rights of(Path path, BasicFileAttributes attributes, FileChannel channel)
      throws IOException {
    return new Rights(attributes, AccessList.of(channel), aclOf(path), true);
  }

  /** Reads the rights of a regular file or a folder. */
  public static Rights of(Path path) throws IOException {
    BasicFileAttributes attributes = attributesOf(path);
    try (FileChannel channel = FileChannel.open(path)) {
      return of(path, attributes, channel);
    } catch (FileSystemException e) {
      Acl acl = aclOf(path);
      return new Rights(attributes, null, acl, acl != null);
    }
  }

  /** Returns a file's attributes, which are POSIX's where it has those. */
  public static BasicFileAttributes attributesOf(Path path) throws IOException {
    return offers(path, "posix")
        ? Files.readAttributes(path, PosixFileAttributes.class)
        : Files.readAttributes(path, BasicFileAttributes.class);
  }

  static boolean offers(Path path, String view) {
    return path.getFileSystem().supportedFileAttributeViews().contains(view);
  }

  private static @Nullable Acl aclOf(Path path) throws IOException {
    if (!offers(path, "acl")) {
      return null;
    }
    try {
      AclFileAttributeView view = Files.getFileAttributeView(path, AclFileAttributeView.class);
      List<AclEntry> entries = view.getAcl();
      // Java shows a file with no list, as on FAT, as one whose list admits nobody.
      return entries.isEmpty() ? null : new Acl(entries, view.getOwner());
    } catch (FileSystemException e) {
      return null;
    }
  }

  /** Tells whether the mode says all. */
  boolean hasOnlyMode() {
    return complete && posixAcl == null && acl == null;
  }

  /**
   * Gives a file just this POSIX list, or like this none. Returns false if the file's mode would
   * then admit more people than this one's does.
   */
  boolean copyPosixAcl(Path file, @Nullable FileChannel channel, boolean sameGroup) {
    if (!complete || (acl != null && !(sameGroup && offers(file, "acl")))) {
      return false;
    }
    if (channel == null) {
      return posixAcl == null;
    }
    return posixAcl == null
        ? AccessList.removeFrom(channel)
        : sameGroup && posixAcl.applyTo(channel);
  }

  /** Gives a file this list, if there is one and the file can take it. */
  void copyAcl(Path file) throws IOException {
    Acl list = acl;
    if (list != null && offers(file, "acl")) {
      AclFileAttributeView view = Files.getFileAttributeView(file, AclFileAttributeView.class);
      Change.ifPermitted(() -> view.setAcl(list.entries()));
    }
  }
}
