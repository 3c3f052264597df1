package org.deplump.model.levels.tokens;

import org.deplump.arith.Coder;
import org.deplump.arith.SilentCoder;
import org.deplump.model.levels.learn.Frequency;
import org.deplump.model.shared.core.ByteModel;

/** Spells new tokens with the level's byte model, which thereby sees nothing but what is new. */
public final class Speller {
  /** The byte model's tables grow at least this far ahead of what it has seen. */
  private static final int RESERVED_AHEAD = 1 << 12;

  private final ByteModel<?> bytes;
  private final Frequency endIsMeant = new Frequency();
  private long seen;
  private long reserved;

  /** Spells with a model that has already seen {@code seen} bytes. */
  public Speller(ByteModel<?> bytes, long seen) {
    this.bytes = bytes;
    this.seen = seen;
  }

  /** Sizes the byte model's tables for {@code moreBytes}, and counts them as seen. */
  public void reserve(int moreBytes) {
    seen += moreBytes;
    if (seen > reserved) {
      reserved = seen + RESERVED_AHEAD;
      bytes.reserve(reserved);
    }
  }

  /** Shows the byte model a byte that both sides know, as context for the next token. */
  public void show(int symbol) {
    reserve(1);
    bytes.code(SilentCoder.INSTANCE, symbol);
  }

  /**
   * Codes a token of any bytes, closed by the byte {@code end}, and leaves it in {@code data}.
   *
   * @param to where the token ends; a decoder's is any number
   * @param limit where it ends at the latest, which both sides know
   * @return where it ends
   */
  public int spell(Coder coder, byte[] data, int from, int to, int limit, int end) {
    for (int at = from; at < limit; at++) {
      reserve(1);
      int symbol = bytes.code(coder, at == to ? end : data[at] & 0xFF);
      if (symbol == end && endIsMeant.code(coder, at == to)) {
        return at;
      }
      data[at] = (byte) symbol;
    }
    return limit;
  }
}
