package org.deplump.model.format.bytes.quick;

import static org.deplump.model.format.bytes.quick.IntegerLogitMixer.bits;
import static org.deplump.model.format.memoizer.lazy.FavouriteNodes.NONE;

import org.deplump.arith.Coder;
import org.deplump.model.format.memoizer.lazy.EscapeDiscounts;
import org.deplump.model.format.memoizer.lazy.EscapeDistribution;
import org.deplump.model.format.memoizer.lazy.EscapeGradient;
import org.deplump.model.format.memoizer.lazy.FavouriteNodes;
import org.deplump.model.format.memoizer.lazy.LazyContextTree;
import org.jspecify.annotations.Nullable;

/**
 * Codes a byte that was guessed wrong: by more questions, and then by one choice among the rest.
 */
final class EscapeCoder {
  /**
   * Gradient steps take time, and gain less and less: one more miss is skipped for each this many.
   */
  private static final int MISSES_PER_SKIP = 4096;

  private static final int MAX_SKIPPED = 126;

  private final FavouriteNodes nodes;
  private final LazyContextTree tree;
  private final SamplingMatchModel matchModel;
  private final @Nullable IntegerLogitMixer mixer;
  private final WorkScheduler scheduler;
  private final EscapeDiscounts smoothing;
  private final EscapeGradient gradient;
  private final EscapeDistribution options;
  private int misses;
  private int untilStep;

  EscapeCoder(
      FavouriteNodes nodes,
      LazyContextTree tree,
      SamplingMatchModel matchModel,
      @Nullable IntegerLogitMixer mixer,
      WorkScheduler scheduler) {
    this.scheduler = scheduler;
    this.nodes = nodes;
    this.tree = tree;
    this.matchModel = matchModel;
    this.mixer = mixer;
    smoothing = new EscapeDiscounts(nodes);
    gradient = new EscapeGradient(nodes, smoothing);
    options = new EscapeDistribution(nodes, smoothing);
  }

  /**
   * Codes a symbol other than {@code wrong}, adds it to the history and the tree, and returns it.
   * It is long on purpose; see the package.
   */
  int code(Coder coder, int symbol, int wrong) {
    WorkLimits limits = scheduler.limits();
    int lastByte = matchModel.lastByte();
    // A node that has seen only the wrong guess has nothing to offer.
    int node = tree.context();
    while (node != LazyContextTree.ROOT
        && (nodes.rivals(node) | (nodes.symbol(FavouriteNodes.favourite(node)) ^ wrong)) == 0) {
      node = nodes.parent(node);
    }
    options.start(wrong, lastByte);
    options.list(node, limits.negligible());

    // Ask about the likeliest options. From here on, the edge is NONE until the symbol is found.
    int edge = NONE;
    int rank = 0;
    while (mixer != null && edge == NONE && ++rank < limits.questions()) {
      int option = options.likeliest();
      if (options.mass(option) <= limits.worthAsking() * options.sum()) {
        break;
      } else if (ask(coder, mixer, rank, option, symbol)) {
        edge = options.edge(option);
      } else {
        options.exclude(option);
      }
    }
    rank = edge == NONE ? IntegerLogitMixer.MAX_QUESTIONS : rank;

    // Choose among the rest. Each escape excludes them, and lists the nodes above.
    while (edge == NONE && (edge = options.choose(coder, symbol)) == NONE) {
      options.excludeAll();
      if (options.last() == LazyContextTree.ROOT) {
        symbol = options.chooseUnseen(coder, symbol);
        // Only damaged input names a symbol that the root has.
        edge = nodes.find(LazyContextTree.ROOT, symbol);
        break;
      }
      options.list(nodes.parent(options.last()), limits.negligible());
    }

    // Only now is the symbol the true one in a decoder, and fit to be learned.
    symbol = edge == NONE ? symbol : nodes.symbol(edge);

    tree.prefetchTarget(edge);
    matchModel.append(symbol);
    if (mixer != null) {
      mixer.endByte(symbol, rank);
    }
    misses = Math.min(misses + 1, MAX_SKIPPED * MISSES_PER_SKIP);
    if (--untilStep < 0) {
      gradient.learn(node, symbol, wrong);
      untilStep = misses / MISSES_PER_SKIP;
    }
    tree.learn(symbol, options.last(), edge);
    scheduler.miss(symbol, lastByte, options.size());
    return symbol;
  }

  void resetTo(EscapeCoder original) {
    smoothing.resetTo(original.smoothing);
    options.resetTo(original.options);
    misses = original.misses;
    untilStep = original.untilStep;
  }

  private boolean ask(Coder coder, IntegerLogitMixer mixer, int rank, int option, int symbol) {
    int guess = nodes.symbol(options.edge(option));
    int mass = options.mass(option);
    int sum = options.sum();
    float escape = options.escape();
    float odds = bits(IntegerLogistic.of(mass, sum - mass + escape + 1));
    // These two range more widely than the logits about the first guess.
    float listed = bits(IntegerLogistic.of(sum, escape + 1e-4f * sum) / 4);
    float left = bits(IntegerLogistic.of(sum + escape, EscapeDistribution.WHOLE) / 4);
    int context = tree.context();
    int cameLast = guess == nodes.symbol(nodes.latest(context)) ? 4 : 0;
    int guessClass = Math.min(option, 3) + cameLast;
    return mixer.ask(coder, rank, context, guessClass, guess, odds, listed, left, symbol == guess);
  }
}
