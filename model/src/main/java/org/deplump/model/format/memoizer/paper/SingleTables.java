package org.deplump.model.format.memoizer.paper;

import org.deplump.model.format.comparison.textbook.Counts;
import org.deplump.model.format.comparison.textbook.Store;
import org.deplump.model.format.memoizer.tree.Nodes;

/** The seating of UKN: all the customers of a symbol share one table. */
final class SingleTables implements Seating {
  private final Nodes nodes;
  private final Counts counts;

  SingleTables(Store store) {
    this.nodes = store.nodes();
    this.counts = new Counts(store);
  }

  @Override
  public int particles() {
    return 1;
  }

  @Override
  public void readNode(int node, int particle, Tally into) {
    into.customers = counts.total(node);
    into.tables = nodes.fanOut(node);
  }

  @Override
  public void readEdge(int node, int edge, int particle, Tally into) {
    into.customers = counts.count(node, edge);
    into.tables = 1;
  }

  @Override
  public void seat(int holder, int symbol, Path path) {
    counts.increment(holder, symbol);
  }

  @Override
  public void split(int child) {
    // The new node has one customer for each of the child's tables, as the tree left it.
  }

  @Override
  public void readEdgeAbove(int child, int edge, int depth, int particle, Tally into) {
    into.customers = 1;
    into.tables = 1;
  }
}
