package org.deplump.model.format.records.guessing;

import static org.deplump.model.format.memoizer.eager.EagerMemoizer.SYMBOLS;

import java.util.Arrays;
import org.deplump.arith.Coder;
import org.deplump.model.format.learn.Logistic;
import org.deplump.model.format.memoizer.eager.EagerMemoizer;
import org.deplump.model.format.memoizer.eager.PathDistribution;
import org.deplump.model.format.memoizer.tree.ContextTree;
import org.deplump.model.format.memoizer.tree.Nodes;

/**
 * Codes a byte that was not the favourite. The options are the symbols of the last node that has
 * weight, and an escape to the nodes above it. The likeliest may get questions of their own first.
 *
 * <p>Today's {@code EscapeCoder} takes the same steps over another tree, with other counts.
 */
final class GuessingEscapeCoder {
  /** A mass that stays negative whatever is added: the symbol has been excluded. */
  private static final int EXCLUDED = -4 * PathDistribution.WHOLE;

  /** A climb ends when this share of the probability is left, divided by the questions allowed. */
  private static final float NEGLIGIBLE = 0.55f;

  private static final float NEGLIGIBLE_AFTER_ESCAPE = 0.04f;

  /** An option gets a question only with this share of the mass: a question takes time. */
  private static final float WORTH_ASKING = 0.2f;

  /** Tames the mixer's last two inputs, which range more widely than those about the favourite. */
  private static final float INPUT_SCALE = 0.29f;

  // Where the escape factors start, and how fast they follow the escapes.
  private static final float FIRST_ESCAPE_FACTOR = 0.55f;
  private static final float ESCAPE_RATE = 0.1f;

  /** The low bits of a ranking hold the option's index, and the rest its mass. */
  private static final int INDEX_MASK = SYMBOLS - 1;

  private final ContextTree tree;
  private final Nodes nodes;
  private final EagerMemoizer memoizer;
  private final PathDistribution path;
  private final FloatLogitMixer mixer;

  /** By shape of node, the share of what it passes on that goes to symbols it has not seen. */
  private final float[] escapeFactors = new float[EagerMemoizer.SHAPES];

  /** All zero between bytes. */
  private final int[] masses = new int[SYMBOLS];

  // The options: one for each edge of a node, and then the escape.
  private final int[] cumulative = new int[SYMBOLS + 2];
  private int node;
  private int options;
  private int shape;
  private float escape;

  /** The likeliest option's mass above its index. Listing the options finds it in the same pass. */
  private int bestRanking;

  GuessingEscapeCoder(EagerMemoizer memoizer, FloatLogitMixer mixer) {
    this.tree = memoizer.tree();
    this.nodes = tree.nodes();
    this.memoizer = memoizer;
    this.path = new PathDistribution(memoizer);
    this.mixer = mixer;

    Arrays.fill(escapeFactors, FIRST_ESCAPE_FACTOR);
  }

  /** Codes a symbol other than {@code wrong}, which had all the probability but {@code left}. */
  int code(Coder coder, int symbol, int wrong, float left, int questions) {
    masses[wrong] = EXCLUDED;
    int choice = listOptions(tree.context(), NEGLIGIBLE * left / questions, symbol);
    for (int rank = 1; rank < questions && isBestWorthAsking(rank); rank++) {
      int best = bestRanking & INDEX_MASK;
      if (ask(coder, rank, best, best == choice)) {
        mixer.endByte(rank);
        return accept(best);
      }
      exclude(best);
    }
    mixer.endByte(FloatLogitMixer.MAX_QUESTIONS);
    while ((choice = choose(coder, choice)) == options) {
      excludeAll();
      if (node == tree.root()) {
        return codeUnseen(coder, symbol);
      }
      choice = listOptions(nodes.parent(node), NEGLIGIBLE_AFTER_ESCAPE, symbol);
    }
    return accept(choice);
  }

  void resetTo(GuessingEscapeCoder original) {
    System.arraycopy(original.escapeFactors, 0, escapeFactors, 0, escapeFactors.length);
  }

  /**
   * Sums the nodes from {@code start} up into options, and returns the one for the symbol. In a
   * decoder that is garbage, so it only goes to the coder. The last node has every symbol that got
   * a share or was excluded, so clearing its masses clears them all.
   */
  private int listOptions(int start, float negligible, int symbol) {
    node = path.climb(start, negligible, masses);
    options = nodes.fanOut(node);
    shape = memoizer.shapeOf(node);
    escape = path.rest() * escapeFactors[shape];
    int choice = options;
    int best = 0;
    int sum = 0;
    int index = 0;
    int end = nodes.edgesEnd(node);
    for (int edge = nodes.firstEdge(node); edge != end; edge = Nodes.edgeAfter(edge, 1)) {
      int option = nodes.symbol(edge);
      int mass = Math.max(0, masses[option] + path.share(edge) + 1);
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
    mixer.consider(
        Logistic.logit(mass, sum - mass + escape + 1),
        INPUT_SCALE * Logistic.roughLogit(sum, escape + 1e-4f * sum),
        INPUT_SCALE * Logistic.roughLogit(sum + escape, PathDistribution.WHOLE),
        (option == 0 ? 1 : 0) + (lastInContext ? 2 : 0));
    return mixer.ask(coder, rank, guess, right);
  }

  private void exclude(int option) {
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

  private void excludeAll() {
    for (int option = 0; option < options; option++) {
      masses[nodes.symbol(edgeOf(option))] = EXCLUDED;
    }
  }

  private int choose(Coder coder, int choice) {
    cumulative[options + 1] = cumulative[options] + (int) escape + 1;
    choice = coder.choose(cumulative, options + 1, choice);
    float error = (choice == options ? 1 : 0) - escape / cumulative[options + 1];
    float share = escapeFactors[shape] * (1 + ESCAPE_RATE * error);
    escapeFactors[shape] = share > 1 ? 1 : share > 1e-3f ? share : 1e-3f;
    return choice;
  }

  /** The symbols that were excluded keep a sliver, so that damaged input decodes to something. */
  private int codeUnseen(Coder coder, int symbol) {
    for (int option = 0; option < SYMBOLS; option++) {
      cumulative[option + 1] = cumulative[option] + (masses[option] == EXCLUDED ? 1 : 1 << 16);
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
