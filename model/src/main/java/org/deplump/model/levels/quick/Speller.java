package org.deplump.model.levels.quick;

import static org.deplump.model.levels.quick.Arena.NONE;

import org.deplump.arith.Coder;
import org.jspecify.annotations.Nullable;

/**
 * Codes a byte that was guessed wrong: by more questions, and then by one choice among the rest.
 */
final class Speller {
  /** Lessons take time, and teach less and less: one more miss is skipped for each this many. */
  private static final int MISSES_PER_SKIP = 4096;

  private static final int MAX_SKIPPED = 126;

  private final Arena arena;
  private final Tree tree;
  private final Echo echo;
  private final @Nullable Questioner questioner;
  private final Smoothing smoothing;
  private final Options options;
  private int misses;
  private int untilLesson;

  Speller(Arena arena, Tree tree, Echo echo, @Nullable Questioner questioner) {
    this.arena = arena;
    this.tree = tree;
    this.echo = echo;
    this.questioner = questioner;
    smoothing = new Smoothing(arena);
    options = new Options(arena, smoothing);
  }

  /**
   * Codes a symbol other than {@code wrong}, adds it to the history and the tree, and returns it.
   * It is long on purpose; see the package.
   */
  int spell(Coder coder, int symbol, int wrong, Pace pace) {
    int node = tree.context();
    while (node != Tree.ROOT
        && (arena.rivals(node) | (arena.symbol(Arena.favourite(node)) ^ wrong)) == 0) {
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
    rank = edge == NONE ? Questioner.MAX_QUESTIONS : rank;

    while (edge == NONE && (edge = options.choose(coder, symbol)) == NONE) {
      options.ruleOutAll();
      if (options.last() == Tree.ROOT) {
        symbol = options.chooseUnseen(coder, symbol);
        // Only damaged input names a symbol that the root has.
        edge = arena.find(Tree.ROOT, symbol);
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

  void resetTo(Speller original) {
    smoothing.resetTo(original.smoothing);
    options.resetTo(original.options);
    misses = original.misses;
    untilLesson = original.untilLesson;
  }

  private boolean ask(Coder coder, Questioner asker, int rank, int option, int symbol) {
    int guess = arena.symbol(options.edge(option));
    int mass = options.mass(option);
    int sum = options.sum();
    float escape = options.escape();
    // The clues range more widely than those about the first guess.
    asker.consider(
        Logits.of(mass, sum - mass + escape + 1),
        Logits.of(sum, escape + 1e-4f * sum) / 4,
        Logits.of(sum + escape, Options.WHOLE) / 4);
    int cameLast = guess == arena.symbol(smoothing.latest(tree.context())) ? 4 : 0;
    int standing = Math.min(option, 3) + cameLast;
    return asker.ask(coder, rank, tree.context(), standing, guess, symbol == guess);
  }
}
