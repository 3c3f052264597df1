package org.deplump.cli.rights;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Sums on POSIX modes. */
final class Modes {
  static final Set<PosixFilePermission> OWNERS = Set.of(OWNER_READ, OWNER_WRITE, OWNER_EXECUTE);

  private Modes() {}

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
}
