package org.deplump.model.format.bytes.context;

import org.deplump.model.format.core.Cells;
import org.deplump.model.format.learn.Hashes;

/** Finds the length of a table's records or an image's rows, from the gaps between repeats. */
public final class RecordLength {
  private static final int LONGEST = 4096;
  private static final int PAIR_SLOTS = 1 << 12;

  /** All votes are halved when the leader has this many, so that a new layout can take over. */
  private static final int MAX_VOTES = 1024;

  private final Cells lastSeen = new Cells(PAIR_SLOTS);
  private final Cells votes = new Cells(LONGEST);
  private int length = 4;

  public int length() {
    return length;
  }

  /** Notes that the last two bytes, {@code pair}, end at {@code position}. */
  public void observe(int pair, int position) {
    int slot = Hashes.of(pair) & (PAIR_SLOTS - 1);
    int gap = position - lastSeen.get(slot);
    lastSeen.set(slot, position);
    if (gap > 2 && gap < LONGEST) {
      vote(gap);
    }
  }

  public void resetTo(RecordLength original) {
    lastSeen.resetTo(original.lastSeen);
    votes.resetTo(original.votes);
    length = original.length;
  }

  private void vote(int gap) {
    // A long gap is less likely to recur by chance, so its vote counts for more.
    votes.set(gap, votes.get(gap) + (gap < 32 ? 1 : 2));
    if (votes.get(gap) > votes.get(length) + votes.get(length) / 4 + 2) {
      length = gap;
    }
    if (votes.get(gap) > MAX_VOTES) {
      for (int i = 0; i < LONGEST; i++) {
        votes.set(i, votes.get(i) / 2);
      }
    }
  }
}
