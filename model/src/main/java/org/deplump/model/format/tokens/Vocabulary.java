package org.deplump.model.format.tokens;

import java.util.Arrays;
import java.util.BitSet;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.learn.Hashes;

/**
 * Numbers tokens in the order of their first appearance. Token 0 is the empty one.
 *
 * <pre>
 * slot  | check from the hash:10 | token + 1:22 |
 * </pre>
 *
 * A search gives up after a few slots, so tokens that collide cost no time: they are added again.
 */
public class Vocabulary {
  /** No token. */
  public static final int NONE = -1;

  /** The token with no bytes. */
  public static final int EMPTY = 0;

  /** Every token's number fits in this many bits. */
  public static final int TOKEN_BITS = 22;

  /** A token's start and its two slots. */
  public static final int BYTES_PER_TOKEN = 3 * Integer.BYTES;

  private static final int TOKEN_MASK = (1 << TOKEN_BITS) - 1;
  private static final int FIRST_TOKENS = 1 << 10;
  private static final int MAX_PROBES = 16;

  /** Up to this length a plain loop beats the library's. */
  private static final int SHORT = 12;

  private final MemoryAccount memory = MemoryAccount.current();
  private final int maxTokens;
  private final int maxBytes;
  private byte[] pool = new byte[8 * FIRST_TOKENS];

  /** Where each token starts in the pool, and then where the last one ends. */
  private int[] starts = new int[FIRST_TOKENS + 1];

  private int[] slots = new int[2 * FIRST_TOKENS];
  private int size;

  /** Holds fewer than {@code maxTokens} tokens of {@code maxBytes} in all, both powers of two. */
  public Vocabulary(int maxTokens, int maxBytes) {
    this.maxTokens = maxTokens;
    this.maxBytes = maxBytes;
    clear();
  }

  /** Bounds the heap in bytes, with the last arrays that were outgrown. */
  public static long memoryNeeded(long tokens, long bytes) {
    return 2L * BYTES_PER_TOKEN * Hashes.tableSize(tokens + FIRST_TOKENS, TOKEN_BITS)
        + 2L * Hashes.tableSize(bytes, 30);
  }

  public int size() {
    return size;
  }

  /** Returns the length of all the tokens together. */
  public int bytes() {
    return starts[size];
  }

  /** Tells whether {@code tokens} more, of {@code bytes} in all, can be added. */
  public boolean hasRoom(int tokens, int bytes) {
    return size + tokens < maxTokens && bytes <= maxBytes - starts[size];
  }

  /** Forgets all but the empty token, and keeps the memory. */
  public final void clear() {
    Arrays.fill(slots, 0);
    size = 0;
    add(pool, 0, 0);
  }

  public int length(int token) {
    return starts[token + 1] - starts[token];
  }

  public int byteAt(int token, int index) {
    return pool[starts[token] + index] & 0xFF;
  }

  /** Tells whether a token is exactly these bytes. */
  public boolean is(int token, byte[] data, int from, int to) {
    int start = starts[token];
    if (starts[token + 1] - start != to - from) {
      return false;
    }
    if (to - from > SHORT) {
      return Arrays.equals(pool, start, start + (to - from), data, from, to);
    }
    for (int at = from; at < to; at++) {
      if (pool[start++] != data[at]) {
        return false;
      }
    }
    return true;
  }

  /** Writes as much of a token as fits before {@code limit}, and returns where that ends. */
  public int write(int token, byte[] data, int from, int limit) {
    int length = Math.min(length(token), limit - from);
    System.arraycopy(pool, starts[token], data, from, length);
    return from + length;
  }

  /** Returns the token that is these bytes, or {@link #NONE}. */
  public int find(byte[] data, int from, int to) {
    return find(hash(data, from, to), data, from, to);
  }

  /** Adds a token, for which there must be {@link #hasRoom room}, and returns its number. */
  public final int add(byte[] data, int from, int to) {
    return index(addUnlisted(data, from, to), hash(data, from, to));
  }

  public int findOrAdd(byte[] data, int from, int to) {
    int hash = hash(data, from, to);
    int token = find(hash, data, from, to);
    return token == NONE ? index(addUnlisted(data, from, to), hash) : token;
  }

  /** Adds a token that no search will find, which saves a wait for memory. */
  public final int addUnlisted(byte[] data, int from, int to) {
    if (size + 1 == starts.length) {
      reserve(2 * size);
    }
    int start = starts[size];
    int end = start + (to - from);
    if (end > pool.length) {
      growPool(Hashes.tableSize(end, 30));
    }
    System.arraycopy(data, from, pool, start, to - from);
    starts[size + 1] = end;
    return size++;
  }

  /**
   * Makes room for a power of two of tokens. Until they are in, a search's result never changes.
   */
  public final void reserve(int tokens) {
    if (tokens >= starts.length) {
      starts = memory.resized(starts, tokens + 1);
      int[] old = slots;
      slots = memory.replaced(old, 2 * tokens);
      // In order of number, so that the pool is read from one end to the other.
      BitSet listed = new BitSet(size);
      for (int slot : old) {
        listed.set(slot & TOKEN_MASK);
      }
      for (int token = 0; token < size; token++) {
        if (listed.get(token + 1)) {
          index(token, hash(pool, starts[token], starts[token + 1]));
        }
      }
    }
  }

  private void growPool(int bytes) {
    pool = memory.resized(pool, bytes);
  }

  private int find(int hash, byte[] data, int from, int to) {
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int slot = slots[(hash + probe) & (slots.length - 1)];
      if (slot == 0) {
        break;
      }
      int token = (slot & TOKEN_MASK) - 1;
      if ((slot ^ hash) >>> TOKEN_BITS == 0 && is(token, data, from, to)) {
        return token;
      }
    }
    return NONE;
  }

  private int index(int token, int hash) {
    for (int probe = 0; probe < MAX_PROBES; probe++) {
      int at = (hash + probe) & (slots.length - 1);
      if (slots[at] == 0) {
        slots[at] = (hash & ~TOKEN_MASK) | (token + 1);
        break;
      }
    }
    return token;
  }

  private static int hash(byte[] data, int from, int to) {
    long hash = (long) to - from;
    for (int at = from; at < to; at++) {
      hash = hash * 0x2545F4914F6CDD1DL + data[at];
    }
    return Hashes.of(hash);
  }
}
