package org.deplump.model.words;

import org.deplump.arith.Coder;
import org.deplump.model.tokens.BaseDistribution;
import org.deplump.model.tokens.Vocabulary;

/** Codes prose a word at a time. When it is full it starts again, so it refuses nothing. */
public final class WordModel {
  /** The effort that predicts from the last token. */
  public static final int QUICK = 0;

  /** The effort that also predicts from the last two. */
  public static final int THOROUGH = 1;

  public static final int MAX_SHRINK = 10;

  /** The tables that do not grow. */
  private static final long FIXED_BYTES = 512 << 10;

  /** A token's form, last use, followers and masses. */
  private static final int BYTES_PER_TOKEN = 3 * Integer.BYTES + Long.BYTES;

  /** The most that one token adds to a page, with the break that it closes. */
  private static final int MAX_STEP_BYTES = TokenForm.MAX_LENGTH + LineBreak.MAX_LENGTH;

  /** At full size, room is made for this many tokens at once. */
  private static final int BATCH = 32;

  private final BaseDistribution speller;
  private final WordLimits bounds;
  private final int batch;
  private final WordVocabulary lexicon;
  private final TextLayout layout;
  private final Tokenizer tokenizer;
  private final ParsedToken parsed = new ParsedToken();
  private final BackoffChain chain;

  /** Tokens' numbers may go up to this, without more room. */
  private int capacity;

  /** How far the tokenizer has read in the block. A decoder never reads it. */
  private int parsedTo;

  /**
   * Starts small, with nothing seen.
   *
   * @param effort {@link #QUICK} or {@link #THOROUGH}
   * @param shrink from 0, for full size, to {@link #MAX_SHRINK}; each step halves the bounds
   */
  public WordModel(BaseDistribution speller, Tokenizer.Factory tokenizers, int effort, int shrink) {
    this.speller = speller;
    bounds = WordLimits.of(effort, shrink);
    batch = Math.max(1, BATCH >> shrink);
    lexicon = new WordVocabulary(bounds);
    layout = new TextLayout(lexicon);
    tokenizer = tokenizers.create(lexicon, layout);
    chain = new BackoffChain(bounds);
    grow(0);
    startAgain();
  }

  /** Bounds the bytes allocated for any content of a length, without the speller's. */
  public static long memoryNeeded(long inputBytes, int effort, int shrink) {
    WordLimits bounds = WordLimits.of(effort, shrink);
    // An empty token may come before every byte.
    long tokens = 2 * Math.min(inputBytes, WordMatchModel.MAX_HISTORY) + 2 * BATCH;
    // The vocabulary rounds up to a power of two, which a full one is already.
    return FIXED_BYTES
        + Vocabulary.memoryNeeded(
            Math.min(tokens, bounds.tokens() - bounds.tokens() / 4),
            Math.min(2 * tokens, bounds.tokenBytes()))
        + ArraySizes.memoryNeeded(tokens, bounds.tokens(), BYTES_PER_TOKEN)
        + ArraySizes.memoryNeeded(
            tokens * BackoffChain.INTS_PER_TOKEN, bounds.followerInts(), Integer.BYTES)
        + WordMatchModel.memoryNeeded(tokens, bounds.history())
        + BigramIndex.memoryNeeded(tokens, bounds.pairs());
  }

  /** Codes a block, which may begin and end anywhere, and leaves its true bytes in {@code data}. */
  public void code(Coder coder, byte[] data, int from, int to) {
    BlockText page = new BlockText(data, from, to, coder.isDecoder());
    layout.beginBlock(page);
    parsedTo = from;
    while (page.room() > 0) {
      makeRoom();
      int count = Math.max(1, Math.min(batch, page.room() / MAX_STEP_BYTES - 1));
      int token = codeKnownTokens(coder, page, data, to, count);
      if (WordVocabulary.isEscape(token)) {
        place(coder, page, spell(coder, token, page.room()));
      }
      int room = page.room();
      layout.watchEnd(coder, page);
      coder.endBytes(room - page.room());
    }
    layout.endBlock(page);
  }

  /** Stops early at an escape, which keeps the speller out of the loop that is compiled first. */
  private int codeKnownTokens(Coder coder, BlockText page, byte[] data, int to, int count) {
    while (true) {
      if (!coder.isDecoder()) {
        parsedTo = tokenizer.read(data, parsedTo, to, parsed);
      }
      int token = chain.code(coder, parsed.token);
      chain.learn(token);
      if (WordVocabulary.isEscape(token)) {
        return token;
      }
      place(coder, page, token);
      if (--count <= 0) {
        return token;
      }
    }
  }

  private void place(Coder coder, BlockText page, int token) {
    int room = page.room();
    chain.append(token);
    layout.add(coder, page, token, parsed.lineBreak, parsed.capital);
    coder.endBytes(room - page.room());
  }

  /** Closes each kind of token with a byte that it cannot hold. */
  private int spell(Coder coder, int escape, int room) {
    speller.show(escape, room);
    int limit = Math.min(TokenForm.MAX_LENGTH, room);
    int end = escape == WordVocabulary.NEW_SEPARATOR ? 'a' : ' ';
    int length = speller.spell(coder, parsed.text, parsed.length, limit, end);
    int token = lexicon.add(parsed.text, length);
    chain.admit(token);
    return token;
  }

  private void makeRoom() {
    Vocabulary vocabulary = lexicon.vocabulary();
    if (!vocabulary.hasRoom(batch, batch * TokenForm.MAX_LENGTH) || !chain.reserve(batch)) {
      startAgain();
      chain.reserve(batch);
    }
    if (vocabulary.size() + batch > capacity) {
      grow(vocabulary.size() + batch);
    }
  }

  private void grow(int tokens) {
    capacity = ArraySizes.length(tokens, bounds.tokens());
    lexicon.grow(capacity);
    chain.grow(capacity);
  }

  private void startAgain() {
    lexicon.clear();
    chain.clear();
    for (int token = 0; token < lexicon.vocabulary().size(); token++) {
      chain.allow(token);
    }
  }
}
