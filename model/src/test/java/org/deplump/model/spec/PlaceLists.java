package org.deplump.model.spec;

import static org.deplump.model.spec.Limits.must;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lists of "step places". */
final class PlaceLists {
  private static final int FIRST_ROOM = 16;

  private final Map<Byte, List<Integer>> everAdded = new HashMap<>();
  private final Map<Byte, Integer> rooms = new HashMap<>();
  private final Stock growth;

  PlaceLists(Stock growth) {
    this.growth = growth;
  }

  void add(byte lastByte, int place) {
    List<Integer> added = everAdded.computeIfAbsent(lastByte, unused -> new ArrayList<>());
    int room = rooms.getOrDefault(lastByte, FIRST_ROOM);
    if (added.size() == room && growth.take(room)) {
      rooms.put(lastByte, 2 * room);
    }
    added.add(place);
  }

  int latestLess(byte lastByte, long age) {
    List<Integer> added = everAdded.getOrDefault(lastByte, List.of());
    must(age < Math.min(added.size(), rooms.getOrDefault(lastByte, FIRST_ROOM)), "a step place");
    return added.get(added.size() - 1 - (int) age);
  }
}
