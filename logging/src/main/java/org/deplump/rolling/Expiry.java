package org.deplump.rolling;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Keeps the logs on a shelf from filling the disk. The frameworks' retention cannot see them. */
record Expiry(Shelf shelf, Host host) {
  /** Deletes the archives whose place in a window has gone to a log. Needs the shelf's lock. */
  void trimWindows() throws IOException {
    for (List<RolledLog> logs : byArchive(shelf.logs())) {
      Window window = host.window(logs.get(0));
      if (window != null) {
        // A crash may have come between a copy to another file system and the removal.
        boolean published = window.endsWith(logs.get(0)) && delete(logs.get(0));
        if (!host.mustSeeEachArchive()) {
          window.makeRoomFor(logs.size() - (published ? 1 : 0));
        }
      }
    }
  }

  /** Deletes the logs that have expired. Those bound for {@code blocked} archives are stuck. */
  void deleteLogs(Set<Path> blocked) throws IOException {
    List<RolledLog> waiting = new ArrayList<>(shelf.logs());
    Collections.reverse(waiting);
    for (List<RolledLog> logs : byArchive(waiting)) {
      Window window = host.window(logs.get(0));
      if (window != null && !host.mustSeeEachArchive()) {
        for (RolledLog pushedOut : logs.stream().skip(window.capacity()).toList()) {
          delete(pushedOut);
        }
      }
    }
    List<RolledLog> stuck =
        waiting.stream()
            .filter(log -> blocked.contains(log.archive()) && Files.exists(log.plain()))
            .toList();
    for (RolledLog log : host.expired(waiting, stuck)) {
      // The newest stays, or one failure would cost a log that is larger than the limit.
      if (!log.equals(waiting.get(0)) && delete(log)) {
        host.warn("Deleted " + log.plain() + ", which expired before it was compressed.");
      }
    }
  }

  private static Collection<List<RolledLog>> byArchive(List<RolledLog> logs) {
    return logs.stream().collect(groupingBy(RolledLog::archive)).values();
  }

  private static boolean delete(RolledLog log) throws IOException {
    boolean wasPacked = Files.deleteIfExists(log.packed());
    return Files.deleteIfExists(log.plain()) || wasPacked;
  }
}
