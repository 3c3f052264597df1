package org.deplump.model.format.words;

import java.util.Arrays;
import org.deplump.model.format.core.MemoryAccount;

/**
 * Sets of the tokens that have followed a context, each with a mass. A set is a list until it
 * bursts into a branch, which holds a set for each next {@link TokenDigits digit}; the last digit
 * has only lists. An int names a set:
 *
 * <pre>
 * 0         empty
 * negative  the complement of its only entry
 * even      where a list is    | total:26, size:6 | entry | entry | ...
 * odd       where a branch is  | total | size | 16 masses | 16 sets |
 *
 * entry     | 0 | mass | the digits that no branch above has used |
 * </pre>
 */
final class FollowerSets {
  static final int EMPTY = 0;

  /** A branch that stays empty. */
  static final int BARE_BRANCH = 3;

  /** The most that one addition may add, so that no mass overflows before the history is full. */
  static final int MAX_MASS = 16;

  /** The most ints that one addition takes: a burst at every depth. */
  static final int INTS_PER_ADDITION = 320;

  /** A longer list would take less memory than a branch, but more time. */
  private static final int MAX_LIST = 15;

  /** All ones, so that an overflow's sign gives it without a branch. */
  private static final int NO_ROOM = -1;

  private static final int SIZE_BITS = 6;
  private static final int SIZE_MASK = (1 << SIZE_BITS) - 1;
  private static final int LAST_DIGIT_BITS = TokenDigits.TOKEN_BITS - TokenDigits.LAST_SHIFT;

  private static final int SIZE = 1;
  private static final int MASSES = 2;
  private static final int SETS = MASSES + TokenDigits.RADIX;
  private static final int BRANCH_INTS = SETS + TokenDigits.RADIX + 2;

  /** Holds the name of the set being added to, as a branch would. */
  private static final int ROOT = 1;

  private static final int FIRST_FREE = 4 + BRANCH_INTS;

  private final MemoryAccount memory = MemoryAccount.current();
  private int maxInts;

  /** By the log of their length, chains of the lists that were outgrown. */
  private final int[] spare = new int[SIZE_BITS + 1];

  private int[] cells = new int[FIRST_FREE];
  private int used = FIRST_FREE;

  FollowerSets(int maxInts) {
    this.maxInts = maxInts;
  }

  void raiseLimit(int ints) {
    maxInts = ints;
  }

  static boolean isBranch(int set) {
    return (set & (Integer.MIN_VALUE | 1)) == 1;
  }

  /** Makes room for more ints, or returns false if there is none. */
  boolean reserve(int ints) {
    int wanted = used + ints;
    if (wanted > cells.length && wanted <= maxInts) {
      cells = memory.resized(cells, ArraySizes.length(wanted, maxInts));
    }
    return wanted <= maxInts;
  }

  void clear() {
    Arrays.fill(spare, 0);
    used = FIRST_FREE;
  }

  /** Returns something from where a set is, so that the wait for memory starts now. */
  int touch(int set) {
    return cells[set & ~(set >> 31)];
  }

  /** Returns the token of a whole set that has only one, or else a negative number. */
  static int only(int set) {
    return set < 0 ? ~set & ((1 << TokenDigits.TOKEN_BITS) - 1) : -1;
  }

  /** Returns the mass of a whole set. */
  int total(int set) {
    if (set < 0) {
      return ~set >>> TokenDigits.TOKEN_BITS;
    }
    return isBranch(set) ? cells[set] : cells[set] >>> SIZE_BITS;
  }

  /** Counts the tokens of a whole set. */
  int size(int set) {
    if (set < 0) {
      return 1;
    }
    return isBranch(set) ? cells[set + SIZE] : cells[set] & SIZE_MASK;
  }

  int mass(int branch, int digit) {
    return cells[branch + MASSES + digit];
  }

  int child(int branch, int digit) {
    return cells[branch + SETS + digit];
  }

  /** Hands over the entries of a set that is no branch, and begins with the digit at a shift. */
  void list(int set, int shift, int source, long scale, OfferedTokens offered) {
    int bits = TokenDigits.TOKEN_BITS - shift;
    int mask = (1 << bits) - 1;
    int at = set < 0 ? set : set + (cells[set] & SIZE_MASK);
    int entry = set < 0 ? ~set : cells[at];
    while (true) {
      offered.add(source, (entry & mask) << shift, shift, scale * (entry >>> bits));
      if (--at <= set) {
        return;
      }
      entry = cells[at];
    }
  }

  /**
   * Adds mass to a token, at least 1 if it is new to the set, and returns the set's new name. Each
   * branch on the way gains the mass, so a branch's masses stay the totals of its sets. The holder
   * is the cell that names the set at hand, and {@code bits} of the token are still unused.
   */
  int add(int set, int token, int mass, boolean isNew) {
    int gain = isNew ? 1 : 0;
    cells[ROOT] = set;
    int holder = ROOT;
    int bits = TokenDigits.TOKEN_BITS;
    while (true) {
      int branch = cells[holder];
      if (isBranch(branch)) {
        cells[branch + SIZE] += gain;
        holder = descend(branch, token, mass);
        token >>>= TokenDigits.BITS;
        bits -= TokenDigits.BITS;
        continue;
      }
      int outcome =
          isNew
              ? append(holder, mass << bits | token, bits)
              : strengthen(holder, token, bits, mass);
      if (outcome != NO_ROOM) {
        return cells[ROOT];
      }
      burst(holder, bits);
    }
  }

  private int descend(int branch, int digits, int mass) {
    cells[branch] += mass;
    cells[branch + MASSES + (digits & TokenDigits.MASK)] += mass;
    return branch + SETS + (digits & TokenDigits.MASK);
  }

  /** Returns {@link #NO_ROOM}, with nothing changed, if the entry would overflow, and else 0. */
  private int strengthen(int holder, int digits, int bits, int mass) {
    int set = cells[holder];
    if (set < 0) {
      int outcome = (~set + (mass << bits)) >> 31;
      cells[holder] -= (mass & ~outcome) << bits;
      return outcome;
    }
    int at = set + 1;
    while ((cells[at] & ((1 << bits) - 1)) != digits) {
      at++;
    }
    int outcome = (cells[at] + (mass << bits)) >> 31;
    cells[at] += (mass & ~outcome) << bits;
    cells[set] += (mass & ~outcome) << SIZE_BITS;
    return outcome;
  }

  /** Returns {@link #NO_ROOM}, with nothing changed, if the list would be too long, and else 0. */
  private int append(int holder, int entry, int bits) {
    int set = cells[holder];
    if (set == EMPTY) {
      cells[holder] = ~entry;
      return 0;
    }
    int ints = 1 + size(set);
    if (ints > MAX_LIST && bits != LAST_DIGIT_BITS) {
      return NO_ROOM;
    }
    if ((ints & (ints - 1)) == 0) {
      set = lengthen(set, ints, bits);
      cells[holder] = set;
    }
    cells[set] += (entry >>> bits << SIZE_BITS) + 1;
    cells[set + ints] = entry;
    return 0;
  }

  private int lengthen(int set, int ints, int bits) {
    int list = allocateList(2 * ints);
    if (set < 0) {
      cells[list] = ~set >>> bits << SIZE_BITS | 1;
      cells[list + 1] = ~set;
    } else {
      System.arraycopy(cells, set, cells, list, ints);
      release(set);
    }
    return list;
  }

  /** Turns a list or a lone entry into a branch with the same tokens and masses. */
  private void burst(int holder, int bits) {
    int set = cells[holder];
    int branch = used + 1;
    System.arraycopy(cells, BARE_BRANCH, cells, branch, SETS + TokenDigits.RADIX);
    used += BRANCH_INTS;
    cells[holder] = branch;
    cells[branch + SIZE] = size(set);
    for (int i = 1; i <= cells[branch + SIZE]; i++) {
      int entry = set < 0 ? ~set : cells[set + i];
      append(
          descend(branch, entry, entry >>> bits),
          entry >>> TokenDigits.BITS,
          bits - TokenDigits.BITS);
    }
    if (set > 0) {
      release(set);
    }
  }

  private int allocateList(int ints) {
    int chain = Integer.numberOfTrailingZeros(ints);
    int list = spare[chain];
    if (list == 0) {
      used += ints;
      return used - ints;
    }
    spare[chain] = cells[list];
    return list;
  }

  private void release(int list) {
    int chain = Integer.SIZE - Integer.numberOfLeadingZeros(cells[list] & SIZE_MASK);
    cells[list] = spare[chain];
    spare[chain] = list;
  }
}
