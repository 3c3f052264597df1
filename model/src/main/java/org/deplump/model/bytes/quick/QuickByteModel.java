package org.deplump.model.bytes.quick;

import static org.deplump.model.bytes.quick.FavouriteNodes.NONE;

import org.deplump.arith.Coder;
import org.deplump.model.shared.core.ByteModel;
import org.deplump.model.shared.core.History;
import org.deplump.model.shared.learn.AdaptiveFlag;
import org.jspecify.annotations.Nullable;

/**
 * Guess, then spell. A byte takes the cheapest of these steps that suits it: a long match is
 * trusted without the tree; a {@link FirstGuessSse} gives the odds of the context's favourite; a
 * {@link GuessMixer}, if the tempo has one, refines odds that are in doubt; and only after a wrong
 * guess does the {@link EscapeCoder} work out a distribution. Where the tree is of no use, {@link
 * BitwiseFallback} stand in for all but the match.
 */
public final class QuickByteModel implements ByteModel<QuickByteModel> {
  /** The largest {@code shrink}. */
  public static final int MAX_SHRINK = 10;

  /** A match that has been right for this many bytes chooses the guess. */
  private static final int TRUSTED_MATCH = 1;

  /** In noise, a match of this length is no accident. */
  private static final int TRUSTED_IN_NOISE = 8;

  /** A match of this length is followed without the tree. */
  private static final int SURE_MATCH = 256;

  /** A hunch with this logit is not worth refining. */
  private static final int SURE_HUNCH = 36864;

  /** The parts that do not grow. */
  private static final long FIXED_BYTES = 320 << 10;

  private static final int NIBBLES = 16;
  private static final int[] EVEN = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16};

  private final History history = new History();
  private final AdaptiveFlag sureMatchHolds = new AdaptiveFlag();
  private final AdaptiveFlag noiseRepeats = new AdaptiveFlag();
  private final BitwiseFallback neighbours = new BitwiseFallback(history);
  private final FallbackSwitch rests = new FallbackSwitch();
  private final WorkScheduler pacer;
  private final SamplingMatchModel echo;
  private final FavouriteNodes arena;
  private final LazyContextTree tree;
  private final FirstGuessSse hunch;
  private final @Nullable GuessMixer questioner;
  private final EscapeCoder speller;

  /** Whether bytes have gone past the tree, so that its context is out of date. */
  private boolean astray;

  /**
   * A byte whose match is this long takes the {@link #detour}; 0 sends every byte there. All that
   * is rare hides behind this one branch, which each window takes, so that it never surprises
   * HotSpot.
   */
  private int routineBelow;

  /**
   * Starts with nothing seen.
   *
   * @param shrink 0, or for tests of a model that fills up, the log of how many times smaller the
   *     tree and the hash tables are
   * @throws IllegalArgumentException unless {@code shrink} is 0 to {@link #MAX_SHRINK}
   */
  public QuickByteModel(QuickSettings tempo, int shrink) {
    if (shrink < 0 || shrink > MAX_SHRINK) {
      throw new IllegalArgumentException("shrink " + shrink + " is not 0 to " + MAX_SHRINK);
    }
    pacer = new WorkScheduler(tempo);
    echo = new SamplingMatchModel(history, tempo.matchBits - shrink);
    arena = new FavouriteNodes(tempo.arenaInts >> shrink);
    tree = new LazyContextTree(arena, history);
    hunch = new FirstGuessSse(arena, echo);
    questioner =
        tempo.associationBits == 0
            ? null
            : new GuessMixer(arena, echo, new QuickHashedSse(tempo.associationBits - shrink));
    speller = new EscapeCoder(arena, tree, echo, questioner);
    keepPace();
  }

  /**
   * Bounds, in bytes, all that a model allocates for any input of a length, outgrown arrays too.
   */
  public static long memoryNeeded(QuickSettings tempo, int shrink, long inputBytes) {
    int associationBits = tempo.associationBits;
    return FIXED_BYTES
        + (inputBytes > WorkScheduler.WINDOW_BYTES ? BitwiseFallback.MEMORY_NEEDED : 0)
        + History.memoryNeeded(inputBytes)
        + SamplingMatchModel.memoryNeeded(inputBytes, tempo.matchBits - shrink)
        + LazyContextTree.memoryNeeded(inputBytes, tempo.arenaInts >> shrink)
        + (associationBits == 0
            ? 0
            : QuickHashedSse.memoryNeeded(inputBytes, associationBits - shrink));
  }

  @Override
  public void reserve(long inputBytes) {
    echo.reserve(inputBytes);
    if (questioner != null) {
      questioner.reserve(inputBytes);
    }
  }

  @Override
  public int code(Coder coder, int symbol) {
    if (echo.length() >= routineBelow) {
      return detour(coder, symbol);
    }
    int node = tree.context();
    int edge = pick(node);
    int guess = arena.symbol(edge);
    int logit = hunch.weigh(node, edge);
    int probability = IntegerLogistic.probability(logit);
    boolean right =
        (questioner != null && logit < SURE_HUNCH)
            ? questioner.askFirst(coder, node, edge, logit, symbol == guess)
            : coder.decide(probability, symbol == guess);
    if (right) {
      // The order lets the waits for memory overlap with each other and with the learning.
      tree.prefetchTarget(edge);
      echo.append(guess);
      if (questioner != null) {
        questioner.endByte(guess, 0);
      }
      hunch.learn(probability, true);
      tree.follow(edge);
      symbol = guess;
    } else {
      tree.prefetchRivals();
      hunch.learn(probability, false);
      symbol = spell(coder, symbol, guess);
    }
    return finish(symbol);
  }

  @Override
  public int codeNoise(Coder coder, int symbol) {
    if (repeats(coder, symbol)) {
      symbol = echo.predicted();
    } else {
      int high = coder.choose(EVEN, NIBBLES, symbol / NIBBLES);
      symbol = high * NIBBLES + coder.choose(EVEN, NIBBLES, symbol % NIBBLES);
    }
    echo.follow(passTree(symbol));
    return symbol;
  }

  @Override
  public void resetTo(QuickByteModel original) {
    history.resetTo(original.history);
    sureMatchHolds.resetTo(original.sureMatchHolds);
    noiseRepeats.resetTo(original.noiseRepeats);
    neighbours.resetTo(original.neighbours);
    rests.resetTo(original.rests);
    pacer.resetTo(original.pacer);
    echo.resetTo(original.echo);
    tree.resetTo(original.tree);
    hunch.resetTo(original.hunch);
    if (questioner != null && original.questioner != null) {
      questioner.resetTo(original.questioner);
    }
    speller.resetTo(original.speller);
    astray = original.astray;
    routineBelow = original.routineBelow;
  }

  /** Codes a byte that may need more than the routine. */
  private int detour(Coder coder, int symbol) {
    coder = rests.watch(coder);
    if (echo.length() >= SURE_MATCH) {
      return finish(followMatch(coder, symbol));
    }
    if (rests.treeRests()) {
      symbol = repeats(coder, symbol) ? echo.predicted() : neighbours.code(coder, symbol);
      return finish(passTree(symbol));
    }
    catchUp();
    routineBelow = SURE_MATCH;
    symbol = code(coder, symbol);
    if (rests.isWatching()) {
      routineBelow = 0;
    }
    return symbol;
  }

  private int followMatch(Coder coder, int symbol) {
    int predicted = echo.predicted();
    if (sureMatchHolds.code(coder, symbol == predicted)) {
      return passTree(predicted);
    }
    catchUp();
    return spell(coder, symbol, predicted);
  }

  /** Without the tree, codes whether a match that is no accident goes on. */
  private boolean repeats(Coder coder, int symbol) {
    return echo.length() >= TRUSTED_IN_NOISE
        && noiseRepeats.code(coder, symbol == echo.predicted());
  }

  private int passTree(int symbol) {
    astray = true;
    routineBelow = 0;
    echo.append(symbol);
    return symbol;
  }

  private void catchUp() {
    if (astray) {
      astray = false;
      tree.catchUp();
    }
  }

  /** Returns the edge to ask about: the favourite, unless a match names one of its rivals. */
  private int pick(int node) {
    int favourite = FavouriteNodes.favourite(node);
    if (echo.length() < TRUSTED_MATCH) {
      return favourite;
    }
    int matched = arena.find(node, echo.predicted());
    return matched == NONE ? favourite : matched;
  }

  private int spell(Coder coder, int symbol, int wrong) {
    int lastByte = echo.lastByte();
    symbol = speller.spell(coder, symbol, wrong, pacer.pace());
    pacer.miss(symbol, lastByte, speller.optionCount());
    return symbol;
  }

  private int finish(int symbol) {
    echo.follow(symbol);
    if (pacer.tick()) {
      rests.endWindow(pacer.flounders());
      pacer.endWindow();
      keepPace();
      routineBelow = 0;
    }
    return symbol;
  }

  private void keepPace() {
    tree.limitDepth(pacer.pace().depth());
    echo.setStride(pacer.pace().stride());
    if (questioner != null) {
      questioner.age(pacer.seen());
    }
  }
}
