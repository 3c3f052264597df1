package org.deplump.model.bytes.quick;

import static org.deplump.model.bytes.quick.FavouriteNodes.NONE;

import org.deplump.arith.Coder;
import org.jspecify.annotations.Nullable;

/**
 * Codes a byte that was guessed wrong: by more questions, and then by one choice among the rest.
 */
final class EscapeCoder {
  /** Lessons take time, and teach less and less: one more miss is skipped for each this many. */
  private static final int MISSES_PER_SKIP = 4096;

  private static final int MAX_SKIPPED = 126;

  private final FavouriteNodes arena;
  private final LazyContextTree tree;
  private final SamplingMatchModel echo;
  private final @Nullable GuessMixer questioner;
  private final EscapeDiscounts smoothing;
  private final EscapeDistribution options;
  private int misses;
  private int untilLesson;

  EscapeCoder(
      FavouriteNodes arena,
      LazyContextTree tree,
      SamplingMatchModel echo,
      @Nullable GuessMixer questioner) {
    this.arena = arena;
    this.tree = tree;
    this.echo = echo;
    this.questioner = questioner;
    smoothing = new EscapeDiscounts(arena);
    options = new EscapeDistribution(arena, smoothing);
  }

  /**
   * Codes a symbol other than {@code wrong}, adds it to the history and the tree, and returns it.
   * It is long on purpose; see the package.
   */
  int spell(Coder coder, int symbol, int wrong, WorkLimits pace) {
    int node = tree.context();
    while (node != LazyContextTree.ROOT
        && (arena.rivals(node) | (arena.symbol(FavouriteNodes.favourite(node)) ^ wrong)) == 0) {
      node = arena.parent(node);
    }
    options.start(wrong, echo.lastByte());
    options.list(node, pace.negligible());

    int edge = NONE;
    int rank = 0;
    while (questioner != null && edge == NONE && ++rank < pace.questions()) {
      int option = options.likeliest();
      if (options.mass(option) <= pace.worthAsking() * options.sum()) {
        break;
      } else if (ask(coder, questioner, rank, option, symbol)) {
        edge = options.edge(option);
      } else {
        options.ruleOut(option);
      }
    }
    rank = edge == NONE ? GuessMixer.MAX_QUESTIONS : rank;

    while (edge == NONE && (edge = options.choose(coder, symbol)) == NONE) {
      options.ruleOutAll();
      if (options.last() == LazyContextTree.ROOT) {
        symbol = options.chooseUnseen(coder, symbol);
        // Only damaged input names a symbol that the root has.
        edge = arena.find(LazyContextTree.ROOT, symbol);
        break;
      }
      options.list(arena.parent(options.last()), pace.negligible());
    }
    symbol = edge == NONE ? symbol : arena.symbol(edge);

    tree.prefetchTarget(edge);
    echo.append(symbol);
    if (questioner != null) {
      questioner.endByte(symbol, rank);
    }
    misses = Math.min(misses + 1, MAX_SKIPPED * MISSES_PER_SKIP);
    if (--untilLesson < 0) {
      smoothing.learn(node, symbol, wrong);
      untilLesson = misses / MISSES_PER_SKIP;
    }
    tree.learn(symbol, options.last(), edge);
    return symbol;
  }

  /** Returns among how many options the last symbol was found. */
  int optionCount() {
    return options.size();
  }

  void resetTo(EscapeCoder original) {
    smoothing.resetTo(original.smoothing);
    options.resetTo(original.options);
    misses = original.misses;
    untilLesson = original.untilLesson;
  }

  private boolean ask(Coder coder, GuessMixer asker, int rank, int option, int symbol) {
    int guess = arena.symbol(options.edge(option));
    int mass = options.mass(option);
    int sum = options.sum();
    float escape = options.escape();
    // The clues range more widely than those about the first guess.
    asker.consider(
        IntegerLogistic.of(mass, sum - mass + escape + 1),
        IntegerLogistic.of(sum, escape + 1e-4f * sum) / 4,
        IntegerLogistic.of(sum + escape, EscapeDistribution.WHOLE) / 4);
    int cameLast = guess == arena.symbol(smoothing.latest(tree.context())) ? 4 : 0;
    int standing = Math.min(option, 3) + cameLast;
    return asker.ask(coder, rank, tree.context(), standing, guess, symbol == guess);
  }
}
