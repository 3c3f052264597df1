package org.deplump.model.writer.pages;

import static org.deplump.model.format.planned.Tokens.NONE;

import org.deplump.arith.Coder;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.Column;
import org.deplump.model.format.planned.SymbolCoder;

/** Drives a {@link SymbolCoder}, and knows where in its list each token stands. */
public final class SymbolWriter {
  /** A known token's most, in a table that is a quarter full. */
  static final int BYTES_EACH = 4 * Long.BYTES;

  // A known token is named as nearby if it is this close, in a list this long, and not this fresh.
  private static final int CLOSE = 6;
  private static final int LONG_LIST = 2048;
  private static final int FRESH = 32;

  private final SymbolCoder symbols;
  private final MemoryAccount memory;

  /** Each is a token + 1 above its place, or 0. Under a plan by recency the place means nothing. */
  private long[] places = new long[4];

  private int size;
  private boolean placesAreStale;

  public SymbolWriter(SymbolCoder symbols, MemoryAccount memory) {
    this.symbols = symbols;
    this.memory = memory;
  }

  /**
   * Codes a token that is guessed or known, and tells whether it was. Otherwise the caller codes it
   * and then calls {@link #add}.
   *
   * @param token {@code NONE} for one that is yet to be made
   */
  public boolean code(Coder coder, int token) {
    return symbols.guess(coder, token) != NONE || pick(coder, token);
  }

  /** The second half of {@link #code}, for a token that was not guessed. */
  public boolean pick(Coder coder, int token) {
    if (symbols.pick(coder, token == NONE ? NONE : placeOf(token)) == NONE) {
      return false;
    }
    symbols.learn(token);
    return true;
  }

  /**
   * Says that a token which was not guessed is not picked either, if it is better named as near the
   * last one. Tells whether it is.
   */
  public boolean passOver(Coder coder, int token, int last) {
    int distance = Math.abs(token - last);
    if (token == NONE || distance > Column.NEAR || distance == 0) {
      return false;
    }
    boolean isKnown = places[slotOf(token)] != 0;
    if (isKnown
        ? distance > CLOSE || symbols.knownCount() < LONG_LIST || isFresh(token)
        : token < LONG_LIST) {
      return false;
    }
    symbols.pick(coder, NONE);
    symbols.learn(token);
    return true;
  }

  /** Such a token is cheap to pick. */
  private boolean isFresh(int token) {
    for (int back = 1; symbols.plan().byRecency() && back <= FRESH; back++) {
      if (symbols.knownAt(symbols.knownCount() - back) == token) {
        return true;
      }
    }
    return false;
  }

  public void add(int token) {
    int place = symbols.add(token);
    if (place != NONE) {
      put(token, place);
    }
    symbols.learn(token);
  }

  private int placeOf(int token) {
    if (placesAreStale && !symbols.plan().byRecency()) {
      placesAreStale = false;
      for (int place = 0; place < symbols.knownCount(); place++) {
        put(symbols.knownAt(place), place);
      }
    }
    long cell = places[slotOf(token)];
    if (cell == 0 || !symbols.plan().byRecency()) {
      return cell == 0 ? NONE : (int) cell;
    }
    placesAreStale = true;
    int oldest = Math.max(0, symbols.knownCount() - SymbolCoder.MAX_RECENT);
    for (int place = symbols.knownCount() - 1; place >= oldest; place--) {
      if (symbols.knownAt(place) == token) {
        return place;
      }
    }
    return NONE;
  }

  private void put(int token, int place) {
    int slot = slotOf(token);
    size += places[slot] == 0 ? 1 : 0;
    places[slot] = LongMap.pair(token + 1, place);
    if (2 * size > places.length) {
      long[] old = places;
      memory.charge(2L * Long.BYTES * old.length);
      places = new long[2 * old.length];
      for (long cell : old) {
        if (cell != 0) {
          places[slotOf(tokenIn(cell))] = cell;
        }
      }
      memory.refund((long) Long.BYTES * old.length);
    }
  }

  private int slotOf(int token) {
    int slot = (token * 0x9E3779B1) >>> Byte.SIZE;
    while (places[slot &= places.length - 1] != 0 && tokenIn(places[slot]) != token) {
      slot++;
    }
    return slot;
  }

  private static int tokenIn(long cell) {
    return (int) (cell >>> Integer.SIZE) - 1;
  }
}
