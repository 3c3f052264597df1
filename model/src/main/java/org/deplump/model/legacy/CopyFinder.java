package org.deplump.model.legacy;

import org.deplump.model.format.blocks.SegmentHistory;
import org.jspecify.annotations.Nullable;

/**
 * Finds long exact repeats, however far back. It notes the hashes of windows of the history, and
 * rolls a window over the new bytes.
 *
 * <p>To be quick, a hash takes one byte in {@link #STRIDE}, and rolls in such steps. The noted
 * windows are one byte apart, so one in every {@code STRIDE} is in step with the rolling one.
 *
 * <p>A search changes the table, and so steers later searches. A reader searches only in a stored
 * chunk, so it must first {@link #repeatSearches repeat the searches} of the chunks that it
 * decoded.
 */
final class CopyFinder {
  /** Shorter repeats cost the models' own matches less than a copy would. */
  private static final int WINDOW = 1 << 13;

  private static final int STRIDE = 4;
  private static final int SPACING = WINDOW + 1;

  private static final int SLOT_BITS = 16;
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;
  private static final long OLDEST_FACTOR = power(MULTIPLIER, WINDOW / STRIDE);

  /** A slot is a check from the hash above the window's number plus one. */
  private static final int NUMBER_BITS = 18;

  private static final int NUMBER_MASK = (1 << NUMBER_BITS) - 1;

  /** The heap that it takes, in bytes. */
  static final int BYTES = (Integer.BYTES << SLOT_BITS) + WINDOW;

  private final SegmentHistory history;
  private final int[] slots = new int[1 << SLOT_BITS];
  private final byte[] window = new byte[WINDOW];
  private int noted;

  /** Of the rolling window. A field, since {@link #roll} has a position to return. */
  private long hash;

  CopyFinder(SegmentHistory history) {
    this.history = history;
  }

  /**
   * Returns the first copy from {@code from} on. If there is none, it starts and ends at {@code
   * to}. The history must already hold the bytes up to {@code to}.
   *
   * @param origin the position in the history of {@code data[0]}
   * @param likely a distance to try first, or 0
   */
  Copy find(byte[] data, int from, int to, int origin, int likely) {
    Copy copy = null;
    if (to - from >= WINDOW) {
      copy = likely > 0 ? extend(data, from, from, to, origin, likely) : null;
      copy = copy == null ? scan(data, from, to, origin) : copy;
    }
    return copy == null ? new Copy(to, to, 0) : copy;
  }

  /** Makes the searches that the writer made in one call, for their effect on the table. */
  void repeatSearches(int position, int length, int likely) {
    byte[] data = history.before(position + length, length);
    Copy copy = find(data, 0, length, position, likely);
    while (copy.length() > 0) {
      copy = find(data, copy.end(), length, position, copy.distance());
    }
  }

  private @Nullable Copy scan(byte[] data, int from, int to, int origin) {
    hash = hash(data, from);
    int last = from + (to - WINDOW - from) / STRIDE * STRIDE;
    for (int at = from; ; at = roll(data, at, last, origin)) {
      while ((noted + 1) * SPACING <= origin + at) {
        noteWindow();
      }
      int slot = slots[slotOf(hash)];
      if ((slot & ~NUMBER_MASK) == checkOf(hash) && slot != 0) {
        int distance = origin + at - ((slot & NUMBER_MASK) - 1) * SPACING;
        Copy copy = extend(data, from, at, to, origin, distance);
        if (copy != null) {
          return copy;
        }
        // A window that only has the hash in common must not cost time again.
        slots[slotOf(hash)] = 0;
      }
      if (at == last) {
        return null;
      }
    }
  }

  /**
   * Moves the window on by a stride or more, and returns its start: the first at which a check
   * agrees or a window is to be noted, or {@code last}. A loop with no calls is twice as quick.
   */
  private int roll(byte[] data, int from, int last, int origin) {
    int end = Math.min(last, (noted + 1) * SPACING - origin);
    long rolled = hash;
    int at = from;
    do {
      rolled = rolled * MULTIPLIER + (data[at + WINDOW] - data[at] * OLDEST_FACTOR);
      at += STRIDE;
    } while (at < end && (slots[slotOf(rolled)] & ~NUMBER_MASK) != checkOf(rolled));
    hash = rolled;
    return at;
  }

  /** Grows a copy both ways from {@code at}. Returns null unless it holds a window from there. */
  private @Nullable Copy extend(byte[] data, int from, int at, int to, int origin, int distance) {
    int shift = origin - distance;
    int end = history.mismatch(shift + at, data, at, to);
    if (end - at < WINDOW) {
      return null;
    }
    int start = at;
    while (start > from && shift + start > 0 && history.at(shift + start - 1) == data[start - 1]) {
      start--;
    }
    return new Copy(start, end, distance);
  }

  private void noteWindow() {
    history.read(noted++ * SPACING, window, 0, WINDOW);
    long notedHash = hash(window, 0);
    slots[slotOf(notedHash)] = checkOf(notedHash) | noted;
  }

  private static int slotOf(long hash) {
    return (int) (hash >>> -SLOT_BITS);
  }

  private static int checkOf(long hash) {
    return (int) (hash >>> SLOT_BITS) & ~NUMBER_MASK;
  }

  private static long hash(byte[] data, int from) {
    long hash = 0;
    for (int at = from; at < from + WINDOW; at += STRIDE) {
      hash = hash * MULTIPLIER + data[at];
    }
    return hash;
  }

  private static long power(long base, int powerOfTwo) {
    for (int reached = 1; reached < powerOfTwo; reached *= 2) {
      base *= base;
    }
    return base;
  }
}
