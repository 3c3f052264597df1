package org.deplump.model.format.bytes.best;

import org.deplump.arith.Coder;
import org.deplump.model.format.bytes.context.MatchModel;
import org.deplump.model.format.bytes.context.MatchedHistory;
import org.deplump.model.format.bytes.context.MissRate;
import org.deplump.model.format.core.ByteModel;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.memoizer.eager.EagerMemoizer;

/**
 * Finds each byte by yes-or-no questions: first about the memoizer's favourites, for as long as one
 * stands out, and then about the bits. Text takes about three questions a byte in place of eight,
 * so the {@link AnswerCoder} that gives their odds has time for many contexts.
 */
public final class BestByteModel implements ByteModel<BestByteModel> {
  /** The largest {@code shrink}. */
  public static final int MAX_SHRINK = 12;

  // The tree's depth cap: at first, once time is short, and where long contexts seldom help.
  private static final int DEPTH = 16;
  private static final int LATER_DEPTH = 10;
  private static final int SHALLOW_DEPTH = 7;

  private static final int TREE_INTS = 5 << 24;

  /** Leaves room for a few symbols; see {@link EagerMemoizer#ROOM_FOR_SYMBOL}. */
  private static final int MIN_TREE_INTS = 1 << 15;

  // The logs of the most cells in each table.
  private static final int MATCH_BITS = 22;
  private static final int FOLLOWER_BITS = 24;
  private static final int HISTORY_BITS = 22;

  /** Bounds the parts that do not grow, with every row of the mixer. */
  private static final long FIXED_BYTES = 2 << 20;

  /** Nodes above these few are mostly in the cache already. */
  private static final int PREFETCHED_NODES = 3;

  /** After this many wrong favourites, the bits are asked about whatever the shares. */
  private static final int MAX_FAVOURITES = 12;

  private final EagerMemoizer memoizer;
  private final ByteCandidates candidates;
  private final MatchedHistory matched;
  private final MatchModel matchModel;
  private final SoftBreakModel softBreaks = new SoftBreakModel();
  private final ContextSet contextSet;
  private final ContextBudget budget = new ContextBudget();
  private final MissRate missRate = new MissRate();
  private final Question question = new Question();
  private final AnswerCoder answers;
  private boolean started;

  /**
   * Starts with nothing seen.
   *
   * @param shrink 0 for full size, or up to {@link #MAX_SHRINK}: each step halves the tree and the
   *     tables
   */
  public BestByteModel(int shrink) {
    MemoryAccount.current().charge(FIXED_BYTES);
    memoizer = new EagerMemoizer(DEPTH, treeInts(shrink));
    candidates = new ByteCandidates(memoizer);
    matched = new MatchedHistory(MATCH_BITS - shrink);
    matchModel = matched.matchModel();
    contextSet = new ContextSet(matched.history());
    answers =
        new AnswerCoder(
            contextSet, matchModel, budget, FOLLOWER_BITS - shrink, HISTORY_BITS - shrink);
  }

  /** Bounds all that a model allocates for {@code inputBytes} of any content, in bytes. */
  public static long memoryNeeded(long inputBytes, int shrink) {
    // The memoizer never learns the last byte.
    return FIXED_BYTES
        + EagerMemoizer.memoryNeeded(Math.max(0, inputBytes - 1), treeInts(shrink))
        + MatchedHistory.memoryNeeded(inputBytes, MATCH_BITS - shrink)
        + RecentFollowers.memoryNeeded(inputBytes, FOLLOWER_BITS - shrink)
        + AnswerHistories.memoryNeeded(inputBytes, HISTORY_BITS - shrink);
  }

  @Override
  public void reserve(long inputBytes) {
    matchModel.reserve(inputBytes);
    answers.reserve(inputBytes);
  }

  @Override
  public int code(Coder coder, int symbol) {
    int softBreak = softBreaks.softBreak();
    if (softBreak == SoftBreakModel.NONE) {
      symbol = codeUnwrapped(coder, symbol);
    } else if (softBreaks.isAfterBlank()) {
      boolean breaks = softBreaks.codeBreak(coder, symbol == softBreak);
      symbol = breaks ? softBreak : codeUnwrapped(coder, symbol);
    } else {
      // Garbage in a decoder, like the symbol: both only go to the coder.
      boolean breaks = symbol == softBreak;
      symbol = codeUnwrapped(coder, breaks ? ' ' : symbol);
      symbol = symbol == ' ' && softBreaks.codeBreak(coder, breaks) ? softBreak : symbol;
    }
    softBreaks.append(symbol);
    return symbol;
  }

  @Override
  public int codeNoise(Coder coder, int symbol) {
    return matched.codeNoise(coder, symbol);
  }

  @Override
  public void resetTo(BestByteModel original) {
    memoizer.resetTo(original.memoizer);
    matched.resetTo(original.matched);
    softBreaks.resetTo(original.softBreaks);
    contextSet.resetTo(original.contextSet);
    budget.resetTo(original.budget);
    missRate.resetTo(original.missRate);
    answers.resetTo(original.answers);
    started = original.started;
  }

  private static int treeInts(int shrink) {
    if (shrink < 0 || shrink > MAX_SHRINK) {
      throw new IllegalArgumentException("shrink " + shrink + " is not 0 to " + MAX_SHRINK);
    }
    return Math.max(TREE_INTS >> shrink, MIN_TREE_INTS);
  }

  /** Codes a byte of the sequence in which soft breaks are spaces. */
  private int codeUnwrapped(Coder coder, int symbol) {
    contextSet.gather(matchModel.predicted(), softBreaks.room());
    answers.prefetch();
    if (started) {
      updateMemoizer();
    }
    started = true;
    candidates.start(budget.cutoffs(contextSet.isText()).negligibleMass());
    answers.startByte();
    int favourite = candidates.favourite();
    symbol = codeByQuestions(coder, symbol);
    learn(symbol, symbol == favourite ? 0 : 1);
    return symbol;
  }

  private int codeByQuestions(Coder coder, int symbol) {
    float leastShare = budget.cutoffs(contextSet.isText()).leastShare();
    for (int rank = 0; rank < MAX_FAVOURITES && candidates.favouriteShare() > leastShare; rank++) {
      question.askSymbol(candidates.favourite(), rank, candidates.favouriteLogit());
      if (answers.code(coder, question, symbol) == 1) {
        return candidates.favourite();
      }
      candidates.excludeFavourite();
    }
    candidates.startHighNibble();
    int high = codeNibble(coder, symbol, Question.HIGH_NIBBLE);
    candidates.startLowNibble(high);
    return high << 4 | codeNibble(coder, symbol, high);
  }

  /** Codes the nibble that follows {@code high}, or {@link Question#HIGH_NIBBLE} itself. */
  private int codeNibble(Coder coder, int symbol, int high) {
    int prefix = 1;
    while (prefix <= 0xF) {
      question.askBit(high, prefix, candidates.bitLogit(prefix));
      prefix = 2 * prefix + answers.code(coder, question, symbol);
    }
    return prefix & 0xF;
  }

  private void learn(int symbol, int missed) {
    matched.append(symbol);
    missRate.count(symbol, missed);
    answers.endByte(symbol);
    contextSet.append(symbol);
    budget.endByte(contextSet.isText());
    matchModel.follow(symbol);
  }

  /** The memoizer learns a byte late, so that its waits for memory overlap with the contexts'. */
  private void updateMemoizer() {
    if (!budget.isFull()) {
      memoizer.tree().lowerDepthCap(missRate.isHigh() ? SHALLOW_DEPTH : LATER_DEPTH);
    }
    memoizer.tree().prefetchPath(contextSet.lastByte(), PREFETCHED_NODES);
    memoizer.update(contextSet.lastByte());
    memoizer.tree().prefetchEdges();
  }
}
