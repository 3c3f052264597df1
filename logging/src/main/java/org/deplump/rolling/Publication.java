package org.deplump.rolling;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.DamagedInputException;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.ForeignInputException;
import org.deplump.MemberInfo;
import org.deplump.TruncatedInputException;

/**
 * Takes a log from its shelf to its archive: pack, delete the plain file, rename. The plain file
 * goes first, so after a crash the names alone tell whether the log has been published.
 */
final class Publication {
  private Publication() {}

  /** The caller holds the shelf's lock. */
  static void run(RolledLog log, DeplumpOptions options, Host host) throws IOException {
    Window window = host.window(log);
    if (Files.exists(log.plain())) {
      Compression.pack(log, window == null ? lengthOfMembers(log.archive()) : 0, options);
      Files.delete(log.plain());
    }
    if (window != null) {
      window.add(log.packed());
    } else if (isContinuedBy(log.archive(), log.packed())) {
      Disk.replace(log.packed(), log.archive());
    } else {
      if (Files.isRegularFile(log.archive())) {
        host.warn("Renamed an archive that cannot be added to: " + setAside(log.archive()));
      }
      Disk.move(log.packed(), log.archive());
    }
  }

  /** An archive is replaced only by a file that starts with all of its members. */
  private static boolean isContinuedBy(Path archive, Path packed) throws IOException {
    long length = lengthOfMembers(archive);
    if (length == 0) {
      return false;
    }
    long differs = Files.mismatch(archive, packed);
    return differs < 0 || differs >= length;
  }

  /** Leaves out any padding at the end, and returns 0 if there is no readable archive. */
  private static long lengthOfMembers(Path archive) throws IOException {
    if (!Disk.isTaken(archive)) {
      return 0;
    }
    try (FileChannel channel = FileChannel.open(archive)) {
      return Deplump.list(channel).stream().mapToLong(MemberInfo::compressedSize).sum();
    } catch (DamagedInputException | TruncatedInputException | ForeignInputException e) {
      return 0;
    }
  }

  private static Path setAside(Path archive) throws IOException {
    Path aside = Path.of(archive + ".damaged");
    for (int number = 1; Disk.isTaken(aside); number++) {
      aside = Path.of(archive + "." + number + ".damaged");
    }
    Disk.move(archive, aside);
    return aside;
  }
}
