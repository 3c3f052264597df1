package org.deplump.model.format.tokens;

import org.deplump.arith.Coder;
import org.deplump.arith.SilentCoder;
import org.deplump.model.format.core.ByteModel;
import org.deplump.model.format.learn.AdaptiveFlag;
import org.deplump.model.format.learn.Uniform;

/**
 * Spells new tokens with the level's byte model, which thereby sees nothing but what is new. It
 * never sees more bytes than a block has, so its bound on memory holds as it stands.
 */
public final class BaseDistribution {
  private static final int BYTE_VALUES = 256;

  private final ByteModel<?> bytes;
  private final AdaptiveFlag endIsMeant = new AdaptiveFlag();
  private long seen;

  /** How many more bytes the model may see in this block. */
  private int allowance;

  /** Spells with a model that has already seen {@code seen} bytes. */
  public BaseDistribution(ByteModel<?> bytes, long seen) {
    this.bytes = bytes;
    this.seen = seen;
  }

  /** Begins a block of tokens. With a length of 0, the byte model sees none of it. */
  public void open(int blockBytes) {
    allowance = blockBytes;
    bytes.reserve(seen + blockBytes);
  }

  /** Counts a block that goes straight to the byte model. */
  public void pass(int blockBytes) {
    open(blockBytes);
    seen += blockBytes;
  }

  /**
   * Shows the byte model a byte that both sides know, as context for the next token.
   *
   * @param room the bytes left in the block, which have the first claim on the allowance
   */
  public void show(int symbol, int room) {
    if (allowance > room) {
      code(SilentCoder.INSTANCE, symbol);
    }
  }

  /**
   * Codes a token of any bytes, closed by the byte {@code end}, and leaves it in {@code text}.
   *
   * @param length the token's; a decoder's is any number
   * @param most its greatest length, which both sides know
   * @return its length
   */
  public int spell(Coder coder, byte[] text, int length, int most, int end) {
    for (int at = 0; at < most; at++) {
      int symbol = code(coder, at == length ? end : text[at] & 0xFF);
      if (symbol == end && endIsMeant.code(coder, at == length)) {
        return at;
      }
      text[at] = (byte) symbol;
    }
    return most;
  }

  private int code(Coder coder, int symbol) {
    if (allowance == 0) {
      return (int) Uniform.code(coder, symbol, BYTE_VALUES);
    }
    allowance--;
    seen++;
    return bytes.code(coder, symbol);
  }
}
