package org.deplump.model.format.words;

import java.util.Arrays;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.learn.Hashes;
import org.deplump.model.format.tokens.Vocabulary;

/**
 * The vocabulary, with each token's {@link TokenForm} and when it was last used. It begins with the
 * empty token and three escapes, each of which says that a new token of one kind will be spelled.
 */
public final class WordVocabulary {
  static final int NEW_WORD = 1;
  static final int NEW_NAME = 2;
  static final int NEW_SEPARATOR = 3;

  /** A token no longer than this fits in a long, after a leading 1. */
  private static final int MAX_SHORT = 7;

  private static final int SHORTCUTS = 1 << 13;

  private final MemoryAccount memory = MemoryAccount.current();
  private final Vocabulary entries;

  /** Bytes and token, for the first short token with each hash: mostly the commonest. */
  private final long[] shortcuts = new long[2 * SHORTCUTS];

  private int[] forms = new int[0];

  /**
   * When each token was last used. Only a tokenizer reads it, but a decoder keeps it up too: a
   * reader must cut a stored chunk as the writer did.
   */
  private int[] uses = new int[0];

  private int clock;

  WordVocabulary(WordLimits limits) {
    entries = new Vocabulary(limits.tokens(), limits.tokenBytes());
  }

  static boolean isEscape(int token) {
    return token >= NEW_WORD && token <= NEW_SEPARATOR;
  }

  /** Returns the escape for a new token that begins with this byte. */
  public static int escapeFor(byte first) {
    if (Letters.isCapital(first)) {
      return NEW_NAME;
    }
    return Letters.startsWord(first) ? NEW_WORD : NEW_SEPARATOR;
  }

  Vocabulary entries() {
    return entries;
  }

  /** Makes room for numbers below {@code tokens}. */
  void grow(int tokens) {
    forms = memory.resized(forms, tokens);
    uses = memory.resized(uses, tokens);
  }

  /** Starts again. An escape's bytes mix a letter and a space, as no parsed token does. */
  void clear() {
    entries.clear();
    Arrays.fill(shortcuts, 0);
    Arrays.fill(uses, 0);
    clock = 0;
    for (int escape = NEW_WORD; escape <= NEW_SEPARATOR; escape++) {
      add(new byte[] {'a', ' ', (byte) escape}, 3);
    }
  }

  int form(int token) {
    return forms[token];
  }

  /** Returns the token that is these bytes, or {@link Vocabulary#NONE}. */
  public int find(byte[] text, int length) {
    if (length <= MAX_SHORT) {
      long packed = pack(text, length);
      int at = shortcut(packed);
      if (shortcuts[at] == packed) {
        return (int) shortcuts[at + 1];
      }
    }
    return entries.find(text, 0, length);
  }

  int add(byte[] text, int length) {
    int token = entries.add(text, 0, length);
    forms[token] = TokenForm.of(text, length);
    long packed = pack(text, length);
    int at = shortcut(packed);
    if (length <= MAX_SHORT && shortcuts[at] == 0) {
      shortcuts[at] = packed;
      shortcuts[at + 1] = token;
    }
    return token;
  }

  /** Notes that a token stood for exactly its own bytes. */
  void use(int token) {
    uses[token] = ++clock;
  }

  /** Returns a number that rises with time: 0 for a token never used, and -1 for none. */
  public int lastUse(int token) {
    return token == Vocabulary.NONE ? -1 : uses[token];
  }

  private static long pack(byte[] text, int length) {
    long packed = 1;
    for (int at = 0; at < length; at++) {
      packed = packed << Byte.SIZE | (text[at] & 0xFF);
    }
    return packed;
  }

  private static int shortcut(long packed) {
    return 2 * (Hashes.of(packed) & (SHORTCUTS - 1));
  }
}
