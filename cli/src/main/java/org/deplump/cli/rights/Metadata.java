package org.deplump.cli.rights;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.deplump.cli.rights.Change.ifPermitted;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Carries an input's mode, ACL, owner and times over to its output, and never opens it up wider.
 */
public record Metadata(Rights original) implements OutputRights {
  @Override
  public void applyTo(Path file, FileChannel channel) throws IOException {
    BasicFileAttributes attributes = original.attributes();
    BasicFileAttributeView times = Files.getFileAttributeView(file, BasicFileAttributeView.class);
    ifPermitted(
        () -> times.setTimes(attributes.lastModifiedTime(), attributes.lastAccessTime(), null));
    if (attributes instanceof PosixFileAttributes posix && Rights.offers(file, "posix")) {
      copyPosix(posix, file, channel);
    } else {
      copyAclAndOwner(file);
    }
  }

  /** Makes a folder that is as open as the original, and that its owner can fill. */
  public void createFolder(Path folder) throws IOException {
    Privacy.createFolder(folder);
    if (original.attributes() instanceof PosixFileAttributes posix
        && Rights.offers(folder, "posix")) {
      // The channel is only for Linux's kind of list.
      try (FileChannel channel =
          Rights.offers(folder, "acl") ? null : FileChannel.open(folder, NOFOLLOW_LINKS)) {
        copyPosix(posix, folder, channel);
      }
    } else {
      copyAclAndOwner(folder);
    }
  }

  private void copyPosix(PosixFileAttributes posix, Path file, @Nullable FileChannel channel)
      throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(file, PosixFileAttributeView.class, NOFOLLOW_LINKS);
    boolean sameGroup = ifPermitted(() -> view.setGroup(posix.group()));
    Set<PosixFilePermission> mode = new HashSet<>(posix.permissions());
    if (posix.isDirectory()) {
      mode.addAll(Modes.OWNERS);
    }
    if (!original.copyPosixAcl(file, channel, sameGroup)) {
      mode.retainAll(Modes.OWNERS);
    }
    ifPermitted(() -> view.setPermissions(sameGroup ? mode : Modes.forAnotherGroup(mode)));
    // A list may speak of "the group", whichever that is.
    if (sameGroup) {
      original.copyAcl(file);
    }
    ifPermitted(() -> view.setOwner(posix.owner()));
  }

  private void copyAclAndOwner(Path file) throws IOException {
    Rights.Acl acl = original.acl();
    if (acl != null && Rights.offers(file, "acl")) {
      original.copyAcl(file);
      ifPermitted(() -> Files.setOwner(file, acl.owner()));
    }
  }
}
