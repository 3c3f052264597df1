package org.deplump.model.format.bytes.quick;

import static org.deplump.model.format.memoizer.lazy.FavouriteNodes.NONE;

import org.deplump.arith.Coder;
import org.deplump.model.format.bytes.context.NoiseCoder;
import org.deplump.model.format.core.ByteModel;
import org.deplump.model.format.core.History;
import org.deplump.model.format.core.LeanStart;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.learn.AdaptiveFlag;
import org.deplump.model.format.memoizer.lazy.FavouriteNodes;
import org.deplump.model.format.memoizer.lazy.LazyContextTree;
import org.jspecify.annotations.Nullable;

/**
 * Guesses a byte, and escapes if the guess is wrong. A byte takes the cheapest of these steps that
 * suits it: a long match is trusted without the tree; a {@link FirstGuessSse} gives the odds of the
 * context's favourite; an {@link IntegerLogitMixer}, if the settings have one, refines odds that
 * are in doubt; and only after a wrong guess does the {@link EscapeCoder} work out a distribution.
 * Where the tree is of no use, {@link BitwiseFallback} stands in for all but the match.
 */
public final class QuickByteModel implements ByteModel<QuickByteModel> {
  /** The largest {@code shrink}. */
  public static final int MAX_SHRINK = 10;

  /** A match that has been right for this many bytes chooses the guess. */
  private static final int TRUSTED_MATCH = 1;

  /** A match of this length is followed without the tree. */
  private static final int SURE_MATCH = 256;

  /** A first guess with this logit is not worth refining. */
  private static final int SURE_LOGIT = 36864;

  /** The parts that do not grow. */
  private static final long FIXED_BYTES = 320 << 10;

  private final History history = new History();
  private final AdaptiveFlag sureMatchHolds = new AdaptiveFlag();
  private final NoiseCoder noise = new NoiseCoder();
  private final BitwiseFallback fallback = new BitwiseFallback(history);
  private final FallbackSwitch fallbackSwitch = new FallbackSwitch();
  private final WorkScheduler scheduler;
  private final SamplingMatchModel matchModel;
  private final FavouriteNodes nodes;
  private final LazyContextTree tree;
  private final FirstGuessSse firstGuess;
  private final @Nullable IntegerLogitMixer mixer;
  private final EscapeCoder escapeCoder;

  /** Whether bytes have gone past the tree, so that its context is out of date. */
  private boolean contextIsStale;

  /**
   * A byte whose match is this long goes to {@link #codeRareCase}; 0 sends every byte there. All
   * that is rare hides behind this one branch, which each window takes, so that it never surprises
   * HotSpot.
   */
  private int rareFromLength;

  /** Starts with nothing seen, and has no {@link LeanStart}. */
  public QuickByteModel(QuickSettings settings, int shrink) {
    this(settings, shrink, false);
  }

  /**
   * Starts with nothing seen.
   *
   * @param shrink the log of how many times smaller than in full the tree and the hash tables are
   * @throws IllegalArgumentException unless {@code shrink} is 0 to {@link #MAX_SHRINK}
   */
  public QuickByteModel(QuickSettings settings, int shrink, boolean startsLean) {
    if (shrink < 0 || shrink > MAX_SHRINK) {
      throw new IllegalArgumentException("shrink " + shrink + " is not 0 to " + MAX_SHRINK);
    }
    MemoryAccount.current().charge(FIXED_BYTES);
    scheduler = new WorkScheduler(settings);
    matchModel = new SamplingMatchModel(history, settings.matchBits - shrink);
    nodes = new FavouriteNodes(settings.treeInts >> shrink);
    tree =
        new LazyContextTree(nodes, history, startsLean ? settings.leanTreeInts : Integer.MAX_VALUE);
    firstGuess = new FirstGuessSse(nodes, matchModel);
    mixer =
        settings.hashedSseBits == 0
            ? null
            : new IntegerLogitMixer(
                nodes, matchModel, new MarkupHashedSse(settings.hashedSseBits - shrink));
    escapeCoder = new EscapeCoder(nodes, tree, matchModel, mixer, scheduler);
    applyLimits();
  }

  /**
   * Bounds, in bytes, all that a model allocates for any input of a length, outgrown arrays too.
   */
  public static long memoryNeeded(QuickSettings settings, int shrink, long inputBytes) {
    return FIXED_BYTES
        + (inputBytes > WorkScheduler.WINDOW_BYTES ? BitwiseFallback.MEMORY_NEEDED : 0)
        + LazyContextTree.memoryNeeded(inputBytes, settings.treeInts >> shrink)
        + doublingMemory(settings, shrink, inputBytes);
  }

  /**
   * Bounds the heap in bytes during a {@link LeanStart}. One array grows at a time, so of those
   * that are outgrown only the largest counts, which is the tree's.
   */
  public static long leanMemory(QuickSettings settings) {
    return FIXED_BYTES
        + BitwiseFallback.MEMORY_NEEDED
        + (long) Integer.BYTES * settings.leanTreeInts
        + leanOutgrownMemory(settings)
        + doublingMemory(settings, 0, LeanStart.BYTES) / 2;
  }

  /** Returns how much of that bound is garbage between calls. */
  public static long leanOutgrownMemory(QuickSettings settings) {
    return FavouriteNodes.memoryBefore(settings.leanTreeInts, settings.treeInts);
  }

  /** Bounds the bytes of the arrays that double, half of which are outgrown. */
  private static long doublingMemory(QuickSettings settings, int shrink, long inputBytes) {
    int hashedSseBits = settings.hashedSseBits;
    return History.memoryNeeded(inputBytes)
        + SamplingMatchModel.memoryNeeded(inputBytes, settings.matchBits - shrink)
        + (hashedSseBits == 0
            ? 0
            : MarkupHashedSse.memoryNeeded(inputBytes, hashedSseBits - shrink));
  }

  /** Returns how much of that bound is for outgrown arrays, which are garbage between calls. */
  public static long outgrownMemory(QuickSettings settings, int shrink, long inputBytes) {
    // The history doubles, and the tree grows fourfold.
    return History.memoryNeeded(inputBytes) / 2
        + LazyContextTree.memoryNeeded(inputBytes, settings.treeInts >> shrink) / 4;
  }

  @Override
  public void reserve(long inputBytes) {
    matchModel.reserve(inputBytes);
    if (mixer != null) {
      mixer.reserve(inputBytes);
    }
  }

  @Override
  public int code(Coder coder, int symbol) {
    if (matchModel.length() >= rareFromLength) {
      return codeRareCase(coder, symbol);
    }
    int node = tree.context();
    int edge = pick(node);
    int guess = nodes.symbol(edge);
    int logit = firstGuess.weigh(node, edge);
    int probability = IntegerLogistic.probability(logit);
    boolean right =
        (mixer != null && logit < SURE_LOGIT)
            ? mixer.askFirst(coder, node, edge, logit, symbol == guess)
            : coder.decide(probability, symbol == guess);
    if (right) {
      // The order lets the waits for memory overlap with each other and with the learning.
      tree.prefetchTarget(edge);
      matchModel.append(guess);
      if (mixer != null) {
        mixer.endByte(guess, 0);
      }
      firstGuess.learn(probability, true);
      tree.follow(edge);
      symbol = guess;
    } else {
      tree.prefetchRivals();
      firstGuess.learn(probability, false);
      symbol = escapeCoder.code(coder, symbol, guess);
    }
    return finish(symbol);
  }

  @Override
  public int codeNoise(Coder coder, int symbol) {
    symbol = noise.code(coder, symbol, matchModel.length(), matchModel.predicted());
    matchModel.follow(passTree(symbol));
    return symbol;
  }

  @Override
  public void resetTo(QuickByteModel original) {
    history.resetTo(original.history);
    sureMatchHolds.resetTo(original.sureMatchHolds);
    noise.resetTo(original.noise);
    fallback.resetTo(original.fallback);
    fallbackSwitch.resetTo(original.fallbackSwitch);
    scheduler.resetTo(original.scheduler);
    matchModel.resetTo(original.matchModel);
    tree.resetTo(original.tree);
    firstGuess.resetTo(original.firstGuess);
    if (mixer != null && original.mixer != null) {
      mixer.resetTo(original.mixer);
    }
    escapeCoder.resetTo(original.escapeCoder);
    contextIsStale = original.contextIsStale;
    rareFromLength = original.rareFromLength;
  }

  /**
   * Codes a byte that may need more than a guess from the tree: a long match, the fallback, a
   * trial, or a stale context.
   */
  private int codeRareCase(Coder coder, int symbol) {
    coder = fallbackSwitch.watch(coder);
    if (matchModel.length() >= SURE_MATCH) {
      return finish(followMatch(coder, symbol));
    }
    if (fallbackSwitch.usesFallback()) {
      int predicted = matchModel.predicted();
      boolean repeats = noise.codeRepeat(coder, matchModel.length(), symbol == predicted);
      symbol = repeats ? predicted : fallback.code(coder, symbol);
      return finish(passTree(symbol));
    }
    catchUp();
    rareFromLength = SURE_MATCH;
    symbol = code(coder, symbol);
    if (fallbackSwitch.isWatching()) {
      rareFromLength = 0;
    }
    return symbol;
  }

  private int followMatch(Coder coder, int symbol) {
    int predicted = matchModel.predicted();
    if (sureMatchHolds.code(coder, symbol == predicted)) {
      return passTree(predicted);
    }
    catchUp();
    return escapeCoder.code(coder, symbol, predicted);
  }

  private int passTree(int symbol) {
    contextIsStale = true;
    rareFromLength = 0;
    matchModel.append(symbol);
    return symbol;
  }

  private void catchUp() {
    if (contextIsStale) {
      contextIsStale = false;
      tree.catchUp();
    }
  }

  /** Returns the edge to ask about: the favourite, unless a match names one of its rivals. */
  private int pick(int node) {
    int favourite = FavouriteNodes.favourite(node);
    if (matchModel.length() < TRUSTED_MATCH) {
      return favourite;
    }
    int matched = nodes.find(node, matchModel.predicted());
    return matched == NONE ? favourite : matched;
  }

  private int finish(int symbol) {
    matchModel.follow(symbol);
    if (scheduler.tick()) {
      fallbackSwitch.endWindow(scheduler.treeIsFailing());
      scheduler.endWindow();
      applyLimits();
      rareFromLength = 0;
    }
    return symbol;
  }

  private void applyLimits() {
    tree.limitDepth(scheduler.limits().depth());
    matchModel.setStride(scheduler.limits().stride());
    if (mixer != null) {
      mixer.age(scheduler.seen());
    }
  }
}
