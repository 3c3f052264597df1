package org.deplump.rolling;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;

/**
 * Archives that take their index as they are published. The frameworks' own shifts cannot serve:
 * they know nothing of logs that wait, and delete one more archive each time that they are
 * repeated. These go by what is there, so they may be cut short and run again.
 *
 * @param takesOverflow whether archives that run on past {@code max}, from when it was higher,
 *     belong to the window
 */
public record Window(
    Indices indices, int min, int max, boolean newestIsLowest, boolean takesOverflow) {

  long capacity() {
    return (long) max - min + 1;
  }

  /** Deletes the archives that so many newer logs push out. */
  void makeRoomFor(int logs) throws IOException {
    NavigableSet<Integer> used = used();
    while (!used.isEmpty() && used.size() + logs > capacity()) {
      Files.deleteIfExists(indices.at(newestIsLowest ? used.pollLast() : used.pollFirst()));
    }
    if (!newestIsLowest) {
      moveBelow(max + 1L, used); // The overflow would not be known again, with a gap before it.
    }
  }

  /** Makes a file the newest archive. */
  void add(Path archive) throws IOException {
    makeRoomFor(1);
    Disk.move(archive, indices.at(newestIsLowest ? freeLowest(used()) : freeHighest(used())));
  }

  /** Returns whether the newest archive is a copy of a log's packed file, and not a twin. */
  boolean endsWith(RolledLog log) throws IOException {
    NavigableSet<Integer> used = used();
    if (used.isEmpty() || !Files.exists(log.packed())) {
      return false;
    }
    Path newest = indices.at(newestIsLowest ? used.first() : used.last());
    return Files.getLastModifiedTime(newest).toInstant().equals(log.rolled())
        && Files.mismatch(newest, log.packed()) < 0;
  }

  private NavigableSet<Integer> used() {
    NavigableSet<Integer> all = indices.inUse();
    int last = max;
    while (takesOverflow && all.contains(last + 1)) {
      last++;
    }
    return all.subSet(min, true, last, true);
  }

  private int freeLowest(NavigableSet<Integer> used) throws IOException {
    int gap = min;
    while (used.contains(gap)) {
      gap++;
    }
    for (int index = gap; index > min; index--) {
      Disk.move(indices.at(index - 1), indices.at(index));
    }
    return min;
  }

  /** Moves archives down only once {@code max} is reached. */
  private int freeHighest(NavigableSet<Integer> used) throws IOException {
    if (used.isEmpty() || used.last() < max) {
      return used.isEmpty() ? min : used.last() + 1;
    }
    moveBelow(max, used);
    return max;
  }

  private void moveBelow(long limit, NavigableSet<Integer> used) throws IOException {
    NavigableMap<Integer, Integer> moves = new TreeMap<>();
    long taken = limit;
    for (int index : used.descendingSet()) {
      if (index >= taken) {
        moves.put(index, (int) --taken);
      }
    }
    for (var move : moves.entrySet()) {
      Disk.move(indices.at(move.getKey()), indices.at(move.getValue()));
    }
  }
}
