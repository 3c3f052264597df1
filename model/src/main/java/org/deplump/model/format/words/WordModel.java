package org.deplump.model.format.words;

import org.deplump.arith.Coder;
import org.deplump.model.format.core.LeanStart;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.tokens.BaseDistribution;
import org.deplump.model.format.tokens.Vocabulary;

/** Codes prose a word at a time. When it is full it starts again, so it refuses nothing. */
public final class WordModel {
  /** The effort that predicts from the last token. */
  public static final int ORDER_1 = 0;

  /** The effort that also predicts from the last two. */
  public static final int ORDER_2 = 1;

  public static final int MAX_SHRINK = 10;

  /** The tables that do not grow. */
  private static final long FIXED_BYTES = 512 << 10;

  /** A token's form, last use, followers and masses. */
  private static final int BYTES_PER_TOKEN = 3 * Integer.BYTES + Long.BYTES;

  /** The most that one token adds to a block, with the break that it closes. */
  private static final int MAX_STEP_BYTES = TokenForm.MAX_LENGTH + LineBreak.MAX_LENGTH;

  /** At full size, room is made for this many tokens at once. */
  private static final int BATCH = 32;

  private final BaseDistribution base;
  private final WordLimits limits;
  private final int batch;
  private final WordVocabulary vocabulary;
  private final TextLayout layout;
  private final Tokenizer tokenizer;
  private final ParsedToken parsed = new ParsedToken();
  private final BackoffChain chain;

  /** Tokens' numbers may go up to this, without more room. */
  private int capacity;

  /**
   * How far the tokenizer has read in the block. A decoder never reads it, and each block resets
   * it.
   */
  private int parsedTo;

  private long inputBytes;

  /** Starts small, with nothing seen, and has no {@link LeanStart}. */
  public WordModel(BaseDistribution base, Tokenizer.Factory tokenizers, int effort, int shrink) {
    this(base, tokenizers, effort, shrink, false);
  }

  /**
   * Starts small, with nothing seen.
   *
   * @param effort {@link #ORDER_1} or {@link #ORDER_2}
   * @param shrink from 0, for full size, to {@link #MAX_SHRINK}; each step halves the bounds
   */
  public WordModel(
      BaseDistribution base,
      Tokenizer.Factory tokenizers,
      int effort,
      int shrink,
      boolean startsLean) {
    MemoryAccount.current().charge(FIXED_BYTES);
    this.base = base;
    limits = WordLimits.of(effort, shrink);
    batch = Math.max(1, BATCH >> shrink);
    vocabulary = new WordVocabulary(limits);
    layout = new TextLayout(vocabulary);
    tokenizer = tokenizers.create(vocabulary, layout);
    chain = new BackoffChain(startsLean ? limits.lean() : limits);
    grow(0);
    startAgain();
  }

  /** Bounds the bytes allocated for any content of a length, without the base distribution's. */
  public static long memoryNeeded(long inputBytes, int effort, int shrink) {
    return memoryNeeded(inputBytes, WordLimits.of(effort, shrink));
  }

  /** Does the same for a model at full size that has a {@link LeanStart}. */
  public static long memoryWithLeanStart(long inputBytes, int effort) {
    WordLimits limits = WordLimits.of(effort, 0);
    return memoryNeeded(inputBytes, limits.lean())
        + (inputBytes <= LeanStart.BYTES ? 0 : memoryNeeded(inputBytes, limits));
  }

  private static long memoryNeeded(long inputBytes, WordLimits limits) {
    // An empty token may come before every byte.
    long tokens = 2 * Math.min(inputBytes, WordMatchModel.MAX_HISTORY) + 2 * BATCH;
    // The vocabulary rounds up to a power of two, which a full one is already.
    return FIXED_BYTES
        + Vocabulary.memoryNeeded(
            Math.min(tokens, limits.tokens() - limits.tokens() / 4),
            Math.min(2 * tokens, limits.tokenBytes()))
        + ArraySizes.memoryNeeded(tokens, limits.tokens(), BYTES_PER_TOKEN)
        + ArraySizes.memoryNeeded(
            tokens * BackoffChain.INTS_PER_TOKEN, limits.followerInts(), Integer.BYTES)
        + WordMatchModel.memoryNeeded(tokens, limits.history())
        + BigramIndex.memoryNeeded(tokens, limits.bigrams());
  }

  /** Codes a block, which may begin and end anywhere, and leaves its true bytes in {@code data}. */
  public void code(Coder coder, byte[] data, int from, int to) {
    inputBytes += to - from;
    if (inputBytes > LeanStart.BYTES) {
      chain.raiseLimits(limits);
    }
    BlockText block = new BlockText(data, from, to, coder.isDecoder());
    layout.beginBlock(block);
    parsedTo = from;
    while (block.room() > 0) {
      makeRoom();
      int count = Math.max(1, Math.min(batch, block.room() / MAX_STEP_BYTES - 1));
      int token = codeKnownTokens(coder, block, data, to, count);
      if (WordVocabulary.isEscape(token)) {
        place(coder, block, spell(coder, token, block.room()));
      }
      int room = block.room();
      layout.watchEnd(coder, block);
      coder.endBytes(room - block.room());
    }
    layout.endBlock(block);
  }

  /**
   * Stops early at an escape, which keeps the byte model out of the loop that is compiled first.
   */
  private int codeKnownTokens(Coder coder, BlockText block, byte[] data, int to, int count) {
    while (true) {
      if (!coder.isDecoder()) {
        parsedTo = tokenizer.read(data, parsedTo, to, parsed);
      }
      int token = chain.code(coder, parsed.token);
      chain.learn(token);
      if (WordVocabulary.isEscape(token)) {
        return token;
      }
      place(coder, block, token);
      if (--count <= 0) {
        return token;
      }
    }
  }

  private void place(Coder coder, BlockText block, int token) {
    int room = block.room();
    chain.append(token);
    layout.add(coder, block, token, parsed.lineBreak, parsed.capital);
    coder.endBytes(room - block.room());
  }

  /** Closes each kind of token with a byte that it cannot hold. */
  private int spell(Coder coder, int escape, int room) {
    base.show(escape, room);
    int limit = Math.min(TokenForm.MAX_LENGTH, room);
    int end = escape == WordVocabulary.NEW_SEPARATOR ? 'a' : ' ';
    int length = base.spell(coder, parsed.text, parsed.length, limit, end);
    int token = vocabulary.add(parsed.text, length);
    chain.admit(token);
    return token;
  }

  private void makeRoom() {
    Vocabulary entries = vocabulary.entries();
    if (!entries.hasRoom(batch, batch * TokenForm.MAX_LENGTH) || !chain.reserve(batch)) {
      startAgain();
      chain.reserve(batch);
    }
    if (entries.size() + batch > capacity) {
      grow(entries.size() + batch);
    }
  }

  private void grow(int tokens) {
    capacity = ArraySizes.length(tokens, limits.tokens());
    vocabulary.grow(capacity);
    chain.grow(capacity);
  }

  private void startAgain() {
    vocabulary.clear();
    chain.clear();
    for (int token = 0; token < vocabulary.entries().size(); token++) {
      chain.allow(token);
    }
  }
}
