package org.deplump.cli.rights;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static org.deplump.cli.rights.Change.ifPermitted;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * For an output with no single file to take after. It gets what any new file would, less whatever
 * one of its sources, or the file that it replaces, does not allow.
 */
public final class Ceiling implements OutputRights {
  /** For each group that has some of the files, the rights that all of those give. */
  private final Map<GroupPrincipal, Set<PosixFilePermission>> modes = new LinkedHashMap<>();

  /** The owners of the files that not everybody can read. */
  private final Set<UserPrincipal> ownersOfSecrets = new HashSet<>();

  private @Nullable UserPrincipal formerOwner;
  private @Nullable Rights first;

  /** Two lists that differ are not merged: then only the owner has access. */
  private boolean listsDiffer;

  /** Takes in the file that the output replaces, whose owner it may keep. */
  public void lowerToReplaced(Rights replaced) {
    if (replaced.attributes() instanceof PosixFileAttributes posix) {
      formerOwner = posix.owner();
    }
    lowerTo(replaced);
  }

  /** Takes in a file whose content the output reveals. */
  public void lowerTo(Rights source) {
    if (first == null) {
      first = source;
    } else {
      listsDiffer |= !haveSameLists(first, source);
    }
    if (source.attributes() instanceof PosixFileAttributes posix) {
      lowerMode(posix, posix.permissions(), source.hasOnlyMode());
    }
  }

  /** Takes in a folder of sources, which keeps even open files from those who cannot enter it. */
  public void lowerToFolder(Rights folder) {
    if (!(folder.attributes() instanceof PosixFileAttributes posix)) {
      return;
    }
    boolean hasList = folder.posixAcl() != null;
    boolean admitsGroup = !hasList && posix.permissions().contains(GROUP_EXECUTE);
    boolean admitsOthers = !hasList && posix.permissions().contains(OTHERS_EXECUTE);
    if (!admitsGroup || !admitsOthers) {
      String mode = "rw-" + (admitsGroup ? "rw-" : "---") + (admitsOthers ? "rw-" : "---");
      lowerMode(posix, PosixFilePermissions.fromString(mode), !hasList);
    }
  }

  private void lowerMode(
      PosixFileAttributes source, Set<PosixFilePermission> allowed, boolean saysAll) {
    Set<PosixFilePermission> mode = new HashSet<>(allowed);
    mode.retainAll(modes.getOrDefault(source.group(), allowed));
    modes.put(source.group(), mode);
    if (!saysAll || !allowed.contains(OTHERS_READ)) {
      ownersOfSecrets.add(source.owner());
    }
  }

  private static boolean haveSameLists(Rights one, Rights other) {
    if (one.acl() != null && other.acl() != null) {
      return one.acl().entries().equals(other.acl().entries());
    }
    if (one.posixAcl() != null && other.posixAcl() != null) {
      return one.posixAcl().hasEntriesOf(other.posixAcl());
    }
    return one.hasOnlyMode() && other.hasOnlyMode();
  }

  @Override
  public void applyTo(Path file, FileChannel channel) throws IOException {
    Rights usual = ofNewFileBeside(file);
    boolean listsFit = !listsDiffer;
    if (usual.attributes() instanceof PosixFileAttributes posix) {
      listsFit &= applyMode(posix.permissions(), file, channel);
    }
    if (listsFit) {
      (first == null ? usual : first).copyAcl(file);
    }
  }

  /** Java does not tell the umask, or what a folder hands down, but an empty file does. */
  private static Rights ofNewFileBeside(Path file) throws IOException {
    Path probe = Files.createFile(file.resolveSibling(file.getFileName() + ".tmp"));
    try {
      return Rights.of(probe);
    } finally {
      Files.delete(probe);
    }
  }

  /** Returns false if it had to leave the file to its owner alone. */
  private boolean applyMode(Set<PosixFilePermission> usual, Path file, FileChannel channel)
      throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(file, PosixFileAttributeView.class, NOFOLLOW_LINKS);
    GroupPrincipal group = joinFavouredGroup(view);
    Set<PosixFilePermission> mode = new HashSet<>(usual);
    for (Map.Entry<GroupPrincipal, Set<PosixFilePermission>> limit : modes.entrySet()) {
      boolean ours = limit.getKey().equals(group);
      mode.retainAll(ours ? limit.getValue() : Modes.forAnotherGroup(limit.getValue()));
    }
    boolean sameGroup = Set.of(group).containsAll(modes.keySet());
    boolean shared =
        first == null || (!listsDiffer && first.copyPosixAcl(file, channel, sameGroup));
    if (!shared) {
      mode.retainAll(Modes.OWNERS);
    }
    ifPermitted(() -> view.setPermissions(mode));
    UserPrincipal owner = formerOwner;
    if (owner != null && Set.of(owner).containsAll(ownersOfSecrets)) {
      ifPermitted(() -> view.setOwner(owner));
    }
    return shared;
  }

  /** Moves the file to a group that has other rights than everybody, and returns its group. */
  private GroupPrincipal joinFavouredGroup(PosixFileAttributeView view) throws IOException {
    for (Map.Entry<GroupPrincipal, Set<PosixFilePermission>> limit : modes.entrySet()) {
      if (!Modes.forAnotherGroup(limit.getValue()).equals(limit.getValue())
          && ifPermitted(() -> view.setGroup(limit.getKey()))) {
        break;
      }
    }
    return view.readAttributes().group();
  }
}
