package org.deplump.model.format.comparison.textbook;

import static org.deplump.model.format.comparison.textbook.SideTable.ALL_SYMBOLS;
import static org.deplump.model.format.memoizer.tree.Nodes.MAX_COUNT;

import org.deplump.model.format.memoizer.tree.Nodes;

/**
 * Exact counts for the models that count a symbol only in the longest context that had seen it, and
 * in the longer ones. That rule is both Kneser-Ney's continuation count and PPM's update exclusion.
 * The side table holds what an edge cannot, and the repeats at the root, which is too wide to sum
 * for every symbol. Among words any node may be that wide.
 */
public final class Counts {
  private final Store store;
  private final Nodes nodes;
  private final SideTable side;

  /** Below the top order a count is at most one for each longer context, and one for the start. */
  private final int widestExactTotal;

  public Counts(Store store) {
    this.store = store;
    this.nodes = store.nodes();
    this.side = store.side();
    this.widestExactTotal = store.isOfWords() ? 0 : MAX_COUNT / (store.alphabetSize() + 1);
  }

  public int count(int node, int edge) {
    int count = nodes.count(edge);
    return count < MAX_COUNT ? count : count + side.get(overflowRow(node, edge), 0);
  }

  public int total(int node) {
    int fanOut = nodes.fanOut(node);
    if (fanOut <= widestExactTotal && nodes.depth(node) < store.order()) {
      return nodes.total(node);
    }
    if (keepsRepeats(node)) {
      return fanOut + side.get(side.row(node, ALL_SYMBOLS), 0);
    }
    int first = nodes.firstEdge(node);
    int total = 0;
    for (int i = 0; i < fanOut; i++) {
      total += count(node, Nodes.edgeAfter(first, i));
    }
    return total;
  }

  /** Adds one to the count of a symbol that the node has seen, and returns the new count. */
  public int increment(int node, int symbol) {
    int edge = nodes.find(node, symbol);
    if (nodes.count(edge) < MAX_COUNT) {
      nodes.addCount(node, edge, 1);
    } else {
      side.add(overflowRow(node, edge), 0, 1);
    }
    if (keepsRepeats(node)) {
      side.add(side.row(node, ALL_SYMBOLS), 0, 1);
    }
    return count(node, edge);
  }

  private boolean keepsRepeats(int node) {
    return nodes.depth(node) == 0 || store.isOfWords();
  }

  private int overflowRow(int node, int edge) {
    return side.row(node, nodes.symbol(edge));
  }
}
