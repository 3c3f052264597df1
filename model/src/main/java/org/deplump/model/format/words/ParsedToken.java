package org.deplump.model.format.words;

/**
 * What a {@link Tokenizer} read. One is reused for every token, since coding allocates nothing. A
 * decoder's holds anything, so a model only offers these values to the coder, and acts on what
 * comes back.
 */
public final class ParsedToken {
  /** The token's bytes, up to {@link #length}. A decoder spells a new token into them. */
  public final byte[] text = new byte[TokenForm.MAX_LENGTH];

  public int length;

  /** The token's number, or the escape for a new one. */
  public int token;

  /** The {@link LineBreak} that the token's gap, or the space implied before it, stands for. */
  public int lineBreak;

  /** Whether the token's first letter stands for a capital. */
  public boolean capital;
}
