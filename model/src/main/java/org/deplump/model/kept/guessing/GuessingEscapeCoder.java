package org.deplump.model.kept.guessing;

import static org.deplump.model.bytes.memoizer.Memoizer.SYMBOLS;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.deplump.model.bytes.memoizer.Memoizer;
import org.deplump.model.bytes.memoizer.PathDistribution;
import org.deplump.model.shared.learn.Logistic;
import org.deplump.model.shared.tree.ContextTree;
import org.deplump.model.shared.tree.Nodes;

/**
 * Codes a byte that was not the favourite. The options are the symbols of the last node that has
 * weight, and an escape to the nodes above it. The likeliest may get questions of their own first.
 */
final class GuessingEscapeCoder {
  /** A mass that stays negative whatever is added: the symbol has been ruled out. */
  private static final int RULED_OUT = -4 * PathDistribution.WHOLE;

  /** A climb ends when this share of the probability is left, divided by the questions allowed. */
  private static final float NEGLIGIBLE = 0.55f;

  private static final float NEGLIGIBLE_AFTER_ESCAPE = 0.04f;

  /** An option gets a question only with this share of the mass: a question takes time. */
  private static final float WORTH_ASKING = 0.2f;

  /** Tames the clues, whose logits range more widely than those about the favourite. */
  private static final float CLUE_SCALE = 0.29f;

  // Where novelty starts, and how fast it follows the escapes.
  private static final float FIRST_NOVELTY = 0.55f;
  private static final float NOVELTY_RATE = 0.1f;

  /** The low bits of a ranking hold the option's index, and the rest its mass. */
  private static final int INDEX_MASK = SYMBOLS - 1;

  private final ContextTree tree;
  private final Nodes nodes;
  private final Memoizer memoizer;
  private final PathDistribution blend;
  private final GuessingMixer questioner;

  /** By shape of node, the share of what it passes on that goes to symbols it has not seen. */
  private final float[] novelty = new float[Memoizer.SHAPES];

  /** All zero between bytes. */
  private final int[] masses = new int[SYMBOLS];

  // The options: one for each edge of a node, and then the escape.
  private final int[] cumulative = new int[SYMBOLS + 2];
  private int node;
  private int options;
  private int shape;
  private float escape;
  private int bestRanking;

  GuessingEscapeCoder(Memoizer memoizer, GuessingMixer questioner) {
    this.tree = memoizer.tree();
    this.nodes = tree.nodes();
    this.memoizer = memoizer;
    this.blend = new PathDistribution(memoizer);
    this.questioner = questioner;

    Arrays.fill(novelty, FIRST_NOVELTY);
  }

  /** Codes a symbol other than {@code wrong}, which had all the probability but {@code left}. */
  int spell(Coder coder, int symbol, int wrong, float left, int questions) {
    masses[wrong] = RULED_OUT;
    int choice = listOptions(tree.context(), NEGLIGIBLE * left / questions, symbol);
    for (int rank = 1; rank < questions && isBestWorthAsking(rank); rank++) {
      int best = bestRanking & INDEX_MASK;
      if (ask(coder, rank, best, best == choice)) {
        questioner.endByte(rank);
        return accept(best);
      }
      ruleOut(best);
    }
    questioner.endByte(GuessingMixer.MAX_QUESTIONS);
    while ((choice = choose(coder, choice)) == options) {
      ruleOutAll();
      if (node == tree.root()) {
        return spellUnseen(coder, symbol);
      }
      choice = listOptions(nodes.parent(node), NEGLIGIBLE_AFTER_ESCAPE, symbol);
    }
    return accept(choice);
  }

  void resetTo(GuessingEscapeCoder original) {
    System.arraycopy(original.novelty, 0, novelty, 0, novelty.length);
  }

  /** Blends the nodes from {@code start} up into options, and returns the one for the symbol. */
  private int listOptions(int start, float negligible, int symbol) {
    node = blend.climb(start, negligible, masses);
    options = nodes.fanOut(node);
    shape = memoizer.shapeOf(node);
    escape = blend.rest() * novelty[shape];
    int choice = options;
    int best = 0;
    int sum = 0;
    int index = 0;
    int end = nodes.edgesEnd(node);
    for (int edge = nodes.firstEdge(node); edge != end; edge = Nodes.edgeAfter(edge, 1)) {
      int option = nodes.symbol(edge);
      int mass = Math.max(0, masses[option] + blend.share(edge) + 1);
      masses[option] = 0;
      choice = option == symbol ? index : choice;
      best = Math.max(best, (mass & ~INDEX_MASK) | index);
      sum += mass;
      cumulative[++index] = sum;
    }
    bestRanking = best;
    return choice;
  }

  private boolean isBestWorthAsking(int rank) {
    if (rank > 1) {
      rankOptions();
    }
    return (bestRanking & ~INDEX_MASK) > WORTH_ASKING * cumulative[options];
  }

  private boolean ask(Coder coder, int rank, int option, boolean right) {
    int guess = nodes.symbol(edgeOf(option));
    int mass = massOf(option);
    int sum = cumulative[options];
    boolean lastInContext = guess == nodes.symbol(nodes.firstEdge(tree.context()));
    questioner.consider(
        Logistic.logit(mass, sum - mass + escape + 1),
        CLUE_SCALE * Logistic.roughLogit(sum, escape + 1e-4f * sum),
        CLUE_SCALE * Logistic.roughLogit(sum + escape, PathDistribution.WHOLE),
        (option == 0 ? 1 : 0) + (lastInContext ? 2 : 0));
    return questioner.ask(coder, rank, guess, right);
  }

  private void ruleOut(int option) {
    int mass = massOf(option);
    for (int i = option + 1; i <= options; i++) {
      cumulative[i] -= mass;
    }
  }

  private void rankOptions() {
    int best = 0;
    for (int i = 0; i < options; i++) {
      best = Math.max(best, (massOf(i) & ~INDEX_MASK) | i);
    }
    bestRanking = best;
  }

  private void ruleOutAll() {
    for (int option = 0; option < options; option++) {
      masses[nodes.symbol(edgeOf(option))] = RULED_OUT;
    }
  }

  private int choose(Coder coder, int choice) {
    cumulative[options + 1] = cumulative[options] + (int) escape + 1;
    choice = coder.choose(cumulative, options + 1, choice);
    float error = (choice == options ? 1 : 0) - escape / cumulative[options + 1];
    float share = novelty[shape] * (1 + NOVELTY_RATE * error);
    novelty[shape] = share > 1 ? 1 : share > 1e-3f ? share : 1e-3f;
    return choice;
  }

  /** The symbols that were ruled out keep a sliver, so that damaged input decodes to something. */
  private int spellUnseen(Coder coder, int symbol) {
    for (int option = 0; option < SYMBOLS; option++) {
      cumulative[option + 1] = cumulative[option] + (masses[option] == RULED_OUT ? 1 : 1 << 16);
    }
    Arrays.fill(masses, 0);
    return coder.choose(cumulative, SYMBOLS, symbol);
  }

  private int accept(int option) {
    tree.prefetchTarget(edgeOf(option));
    return nodes.symbol(edgeOf(option));
  }

  private int edgeOf(int option) {
    return Nodes.edgeAfter(nodes.firstEdge(node), option);
  }

  private int massOf(int option) {
    return cumulative[option + 1] - cumulative[option];
  }
}
