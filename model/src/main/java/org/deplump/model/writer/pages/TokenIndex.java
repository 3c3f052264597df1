package org.deplump.model.writer.pages;

import static org.deplump.model.format.planned.Tokens.NONE;

import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.Tokens;

/** Finds tokens by their text, which a reader never has to. */
final class TokenIndex {
  /** A token's, when there are as many as there may be and the table is half full. */
  static final int BYTES_EACH = 2 * Long.BYTES;

  private final Tokens tokens;
  private final MemoryAccount memory;

  /** Each is a text's hash above its first token + 1, or 0. Shapes have an odd hash. */
  private long[] table = new long[1 << 10];

  private int size;

  /** By a text's first token and a successor, the token of glue that leads there. */
  private final LongMap variants;

  TokenIndex(Tokens tokens, MemoryAccount memory) {
    this.tokens = tokens;
    this.memory = memory;
    variants = new LongMap(memory);
    add(0);
  }

  /** Returns the first token with a text, or {@code NONE}. */
  int find(byte[] text, int from, int to, boolean isShape) {
    int hash = hash(text, from, to, isShape);
    for (int place = hash >>> 1; table[place &= table.length - 1] != 0; place++) {
      if ((int) (table[place] >>> Integer.SIZE) == hash) {
        int token = (int) table[place] - 1;
        long entry = tokens.entry(token);
        if (Tokens.length(entry) == to - from
            && Bytes.equal(text, from, tokens.text(), Tokens.start(entry), to - from)) {
          return token;
        }
      }
    }
    return NONE;
  }

  /** Returns the token with the text of a first one that leads to a field, or {@code NONE}. */
  int variant(int first, int successor) {
    return first == NONE || Tokens.successor(tokens.entry(first)) == successor
        ? first
        : variants.get(LongMap.pair(first, successor));
  }

  int variantCount() {
    return variants.size();
  }

  /** Takes a token whose text is new. */
  void add(int token) {
    long entry = tokens.entry(token);
    int start = Tokens.start(entry);
    int hash = hash(tokens.text(), start, start + Tokens.length(entry), Tokens.isShape(entry));
    put(LongMap.pair(hash, token + 1));
    if (2 * ++size > table.length) {
      long[] old = table;
      memory.charge(2L * Long.BYTES * old.length);
      table = new long[2 * old.length];
      for (long cell : old) {
        if (cell != 0) {
          put(cell);
        }
      }
      memory.refund((long) Long.BYTES * old.length);
    }
  }

  void addVariant(int first, int variant) {
    variants.put(LongMap.pair(first, Tokens.successor(tokens.entry(variant))), variant);
  }

  private void put(long cell) {
    int place = (int) (cell >>> (Integer.SIZE + 1));
    while (table[place &= table.length - 1] != 0) {
      place++;
    }
    table[place] = cell;
  }

  private static int hash(byte[] text, int from, int to, boolean isShape) {
    return (Bytes.hash(text, from, to) & ~1) | (isShape ? 1 : 0);
  }
}
