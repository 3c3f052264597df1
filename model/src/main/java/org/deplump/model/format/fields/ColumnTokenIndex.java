package org.deplump.model.format.fields;

import static org.deplump.model.format.tokens.Vocabulary.NONE;

import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.learn.Hashes;

/**
 * What each column knows of each of its tokens. A token's first column has an entry at the token's
 * own number. The others share a hash table after those, which forgets.
 *
 * <pre>
 * entry  | hash of the column and the token | index in the column | last position | follower + 1 |
 * </pre>
 */
final class ColumnTokenIndex {
  private static final int OWNER = 0;
  private static final int INDEX = 1;
  private static final int POSITION = 2;
  private static final int FOLLOWER = 3;
  private static final int ENTRY_INTS = 4;

  private static final int TOKENS_PER_SHARED_ENTRY = 4;

  /** The columns' lists have one and a half entries a token, and double. */
  private static final int LIST_INTS = 3;

  static final int BYTES_PER_TOKEN = Integer.BYTES * (ENTRY_INTS * 5 / 4 + LIST_INTS);

  private final MemoryAccount memory = MemoryAccount.current();
  private int[] entries = {};
  private int tokens;
  private int opened;

  /** Makes room for numbers below {@code capacity}, a power of two. */
  void grow(int capacity) {
    int[] old = entries;
    int oldShared = ENTRY_INTS * tokens;
    int ints = ENTRY_INTS * (capacity + capacity / TOKENS_PER_SHARED_ENTRY);
    entries = memory.replaced(old, ints);
    memory.charge((long) Integer.BYTES * LIST_INTS * (capacity - tokens));
    tokens = capacity;
    System.arraycopy(old, 0, entries, 0, oldShared);
    for (int from = oldShared; from < old.length; from += ENTRY_INTS) {
      if (old[from + OWNER] != 0) {
        System.arraycopy(old, from, entries, sharedEntry(old[from + OWNER]), ENTRY_INTS);
      }
    }
  }

  /** Tells whether the columns' lists of known tokens have had their share of the memory. */
  boolean areFull() {
    return opened > tokens + tokens / 2;
  }

  /** Returns a token's index among those that a column knows, or {@code NONE}. */
  int indexOf(Column column, int token) {
    int owner = owner(column, token);
    int entry = entryOf(owner, token);
    return isOpen(entry, owner, column, token) ? entries[entry + INDEX] : NONE;
  }

  /** Returns what came after a column's last token the time before, or {@code NONE}. */
  int follower(Column column) {
    return entries[column.lastEntry() + FOLLOWER] - 1;
  }

  /**
   * Notes that a column goes from its last token to another.
   *
   * @return where in the history the column had that token before, or 0
   */
  int change(Column column, int token) {
    if (entries[column.lastEntry() + OWNER] == owner(column, column.last())) {
      entries[column.lastEntry() + POSITION] = column.lastPosition();
      entries[column.lastEntry() + FOLLOWER] = token + 1;
    }
    int owner = owner(column, token);
    int entry = entryOf(owner, token);
    if (!isOpen(entry, owner, column, token)) {
      entries[entry + OWNER] = owner;
      entries[entry + INDEX] = column.addKnown(token);
      entries[entry + POSITION] = 0;
      entries[entry + FOLLOWER] = 0;
      opened++;
    }
    column.setLastEntry(entry);
    return entries[entry + POSITION];
  }

  private int entryOf(int owner, int token) {
    int found = entries[ENTRY_INTS * token + OWNER];
    return found == owner || found == 0 ? ENTRY_INTS * token : sharedEntry(owner);
  }

  private int sharedEntry(int owner) {
    return ENTRY_INTS * (tokens + ((owner >>> 1) & (tokens / TOKENS_PER_SHARED_ENTRY - 1)));
  }

  /** The hash alone could mislead, and so could a column that was replaced and has come back. */
  private boolean isOpen(int entry, int owner, Column column, int token) {
    int index = entries[entry + INDEX];
    return entries[entry + OWNER] == owner
        && index < column.knownCount()
        && column.known(index) == token;
  }

  private static int owner(Column column, int token) {
    return Hashes.of(column.hash, token) | 1;
  }
}
