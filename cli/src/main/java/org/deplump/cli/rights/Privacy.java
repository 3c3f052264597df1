package org.deplump.cli.rights;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;

/** Makes files and folders that only their owner can use, whatever their folder hands down. */
public final class Privacy {
  private Privacy() {}

  /** Creates a file, and opens it for writing. */
  public static FileChannel createFile(Path file) throws IOException {
    FileChannel channel =
        FileChannel.open(
            file, Set.of(CREATE_NEW, WRITE), mode(file, Set.of(OWNER_READ, OWNER_WRITE)));
    try {
      narrowAcl(file);
      return channel;
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  static void createFolder(Path folder) throws IOException {
    Files.createDirectory(folder, mode(folder, Modes.OWNERS));
    narrowAcl(folder);
  }

  private static FileAttribute<?>[] mode(Path path, Set<PosixFilePermission> mode) {
    return Rights.offers(path, "posix")
        ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(mode)}
        : new FileAttribute<?>[0];
  }

  private static void narrowAcl(Path path) throws IOException {
    if (Rights.offers(path, "acl")) {
      AclFileAttributeView view = Files.getFileAttributeView(path, AclFileAttributeView.class);
      Change.ifPermitted(() -> view.setAcl(List.of(everythingForOwner(view))));
    }
  }

  private static AclEntry everythingForOwner(AclFileAttributeView view) throws IOException {
    return AclEntry.newBuilder()
        .setType(AclEntryType.ALLOW)
        .setPrincipal(view.getOwner())
        .setPermissions(AclEntryPermission.values())
        .build();
  }
}
