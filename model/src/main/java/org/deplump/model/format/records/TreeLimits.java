package org.deplump.model.format.records;

import org.deplump.model.format.core.HeaderBytes;
import org.deplump.model.format.memoizer.eager.EagerMemoizer;

/**
 * The two header bytes that bound a level's tree.
 *
 * @param depth the longest context
 * @param arenaCode the arena holds {@code (4 + code % 4) << (code / 4)} ints
 */
record TreeLimits(int depth, int arenaCode) {
  /** 2^15 ints: the least that holds more than {@link EagerMemoizer#ROOM_FOR_SYMBOL}. */
  private static final int MIN_ARENA_CODE = 52;

  /** 2^30 ints. */
  private static final int MAX_ARENA_CODE = 112;

  TreeLimits {
    HeaderBytes.checkRange("depth", depth, 1, EagerMemoizer.MAX_DEPTH);
    HeaderBytes.checkRange("arena code", arenaCode, MIN_ARENA_CODE, MAX_ARENA_CODE);
  }

  int arenaInts() {
    return (4 + arenaCode % 4) << (arenaCode / 4);
  }
}
