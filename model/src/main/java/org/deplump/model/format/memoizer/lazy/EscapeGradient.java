package org.deplump.model.format.memoizer.lazy;

import static org.deplump.model.format.memoizer.lazy.FavouriteNodes.NONE;

/**
 * One gradient step of the {@link EscapeDiscounts} on {@code log(p(symbol) / (1 - p(guess)))}. It
 * climbs the path to find both probabilities, and works the slopes out on the way back down.
 */
public final class EscapeGradient {
  /** The climb ends when the ancestors' weight is below this share of the probability found. */
  private static final float NEGLIGIBLE = 0.1f;

  /** Where a climb stops short, the parent is taken to give this much of a relative frequency. */
  private static final float PARENT_ESTIMATE = 0.7f;

  private static final float UNIFORM = 1f / 256;

  private final FavouriteNodes nodes;
  private final EscapeDiscounts smoothing;

  /** Deepest node first. Each parent is shallower, so no path is longer. */
  private final PathNode[] path = new PathNode[FavouriteNodes.MAX_DEPTH + 1];

  /** What the climb found at a node, before any parameter moved. */
  private static final class PathNode {
    int nodeClass;
    int symbols;
    int symbolEdge;
    int guessEdge;
    int latestEdge;

    /** The weight that reaches the node. */
    float weight;

    // As shares of that weight: one count, what goes to the parent, and the two symbols' counts.
    float unit;
    float passed;
    float symbolShare;
    float guessShare;
  }

  public EscapeGradient(FavouriteNodes nodes, EscapeDiscounts smoothing) {
    this.nodes = nodes;
    this.smoothing = smoothing;
    for (int i = 0; i < path.length; i++) {
      path[i] = new PathNode();
    }
  }

  /**
   * Takes a step on the path from a node, where {@code symbol} came and {@code guess} did not. It
   * is long on purpose; see {@code bytes.quick}.
   */
  public void learn(int node, int symbol, int guess) {
    int length = 0;
    float weight = 1;
    float symbolFound = 0;
    float guessFound = 0;
    PathNode at;
    do {
      at = path[length++];
      int nodeClass = smoothing.classOf(node);
      at.nodeClass = nodeClass;
      at.symbols = nodes.rivals(node) + 1;
      at.symbolEdge = nodes.find(node, symbol);
      at.guessEdge = nodes.find(node, guess);
      at.latestEdge = nodes.latest(node);
      at.weight = weight;
      at.unit =
          1
              / (nodes.total(node)
                  + smoothing.concentration(nodeClass)
                  + smoothing.recency(nodeClass));
      at.passed =
          at.unit
              * (smoothing.concentration(nodeClass) + smoothing.discount(nodeClass) * at.symbols);
      at.symbolShare = at.unit * strength(at, at.symbolEdge);
      at.guessShare = at.unit * strength(at, at.guessEdge);
      symbolFound += weight * at.symbolShare;
      guessFound += weight * at.guessShare;
      weight *= at.passed;
      node = nodes.parent(node);
    } while (node != NONE && weight >= NEGLIGIBLE * symbolFound);
    float symbolAbove = node == NONE ? UNIFORM : PARENT_ESTIMATE * at.symbolShare / (1 - at.passed);
    float guessAbove = node == NONE ? UNIFORM : PARENT_ESTIMATE * at.guessShare / (1 - at.passed);
    float bySymbol = 1 / (symbolFound + weight * symbolAbove + Float.MIN_NORMAL);
    float byGuess = 1 / (1.0001f - guessFound - weight * guessAbove);
    descend(length, symbolAbove, guessAbove, bySymbol, byGuess);
  }

  private float strength(PathNode at, int edge) {
    if (edge == NONE) {
      return 0;
    }
    float bonus = edge == at.latestEdge ? smoothing.recency(at.nodeClass) : 0;
    return nodes.count(edge) - smoothing.discount(at.nodeClass) + bonus;
  }

  /**
   * Steps each node's parameters, from the top of the path down.
   *
   * @param forSymbol the symbol's probability above the node at hand
   * @param forGuess the guess's
   * @param bySymbol the slope of the log-likelihood in the symbol's whole probability
   * @param byGuess its slope in the guess's
   */
  private void descend(int length, float forSymbol, float forGuess, float bySymbol, float byGuess) {
    for (int i = length - 1; i >= 0; i--) {
      PathNode at = path[i];
      float above = bySymbol * forSymbol + byGuess * forGuess;
      forSymbol = at.symbolShare + at.passed * forSymbol;
      forGuess = at.guessShare + at.passed * forGuess;
      float here = bySymbol * forSymbol + byGuess * forGuess;
      float seen = (at.symbolEdge == NONE ? 0 : bySymbol) + (at.guessEdge == NONE ? 0 : byGuess);
      float last =
          at.symbolEdge == at.latestEdge ? bySymbol : at.guessEdge == at.latestEdge ? byGuess : 0;
      smoothing.step(
          at.nodeClass, at.weight * at.unit, at.symbols * above - seen, above - here, last - here);
    }
  }
}
