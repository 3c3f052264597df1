package org.deplump.model.format.memoizer.paper;

import static org.deplump.model.format.comparison.textbook.SideTable.ALL_SYMBOLS;

import org.deplump.model.format.comparison.textbook.SideTable;
import org.deplump.model.format.comparison.textbook.Store;
import org.deplump.model.format.memoizer.tree.Nodes;

/**
 * The seating of 1PF: each particle opens tables at random, as the posterior would.
 *
 * <p>Most edges have one customer at one table in every particle, and take no memory here. Any
 * other has a count of 2 in the tree, as a flag, and a side row with each particle's customers and
 * tables beyond the first. Its node has a row with their sums.
 */
final class SampledTables implements Seating {
  private static final int CUSTOMERS = 0;
  private static final int TABLES = 1;
  private static final int PARTICLE_COLUMNS = 2;

  private final Store store;
  private final Nodes nodes;
  private final SideTable side;
  private final Discounts discounts;
  private final int particles;
  private final SplitMix64 random;
  private final Fragmenter fragmenter;
  private final Tally tally = new Tally();

  SampledTables(Store store, Discounts discounts, int particles, int seed) {
    this.store = store;
    this.nodes = store.nodes();
    this.side = store.side();
    this.discounts = discounts;
    this.particles = particles;
    this.random = new SplitMix64(seed);
    this.fragmenter = new Fragmenter(random);
  }

  @Override
  public int particles() {
    return particles;
  }

  @Override
  public void readNode(int node, int particle, Tally into) {
    int fanOut = nodes.fanOut(node);
    into.customers = fanOut;
    into.tables = fanOut;
    // The tree's total exceeds the fan-out by the number of flags, unless it has wrapped.
    if (nodes.total(node) != fanOut) {
      addRowTo(into, side.find(node, ALL_SYMBOLS), particle);
    }
  }

  @Override
  public void readEdge(int node, int edge, int particle, Tally into) {
    into.customers = 1;
    into.tables = 1;
    if (hasRow(edge)) {
      addRowTo(into, side.find(node, nodes.symbol(edge)), particle);
    }
  }

  @Override
  public void seat(int holder, int symbol, Path path) {
    random.restart(store.length(), ALL_SYMBOLS);
    for (int particle = 0; particle < particles; particle++) {
      boolean opens = true;
      for (int step = path.stepOf(holder, symbol, particle);
          opens && step < path.length();
          step++) {
        opens = random.roll() < path.chanceOfNewTable(step);
        int node = path.node(step);
        add(node, nodes.find(node, symbol), particle, 1, opens ? 1 : 0);
      }
    }
  }

  @Override
  public void split(int child) {
    int inserted = nodes.parent(child);
    double whole = discounts.between(store.parentDepth(inserted), nodes.depth(child));
    double lower = discounts.between(nodes.depth(inserted), nodes.depth(child));
    for (int i = 0; i < nodes.fanOut(child); i++) {
      int edge = Nodes.edgeAfter(nodes.firstEdge(child), i);
      if (hasRow(edge)) {
        int insertedEdge = nodes.find(inserted, nodes.symbol(edge));
        random.restart(store.length(), nodes.symbol(edge));
        for (int particle = 0; particle < particles; particle++) {
          readEdge(child, edge, particle, tally);
          int pieces = fragmenter.pieces(tally.customers, tally.tables, whole, lower);
          add(child, edge, particle, 0, pieces - tally.tables);
          add(inserted, insertedEdge, particle, pieces - 1, tally.tables - 1);
        }
      }
    }
  }

  @Override
  public void readEdgeAbove(int child, int edge, int depth, int particle, Tally into) {
    double whole = discounts.between(store.parentDepth(child), nodes.depth(child));
    double lower = discounts.between(depth, nodes.depth(child));
    readEdge(child, edge, particle, into);
    // The same question must get the same draw, or the predictions would not sum to 1.
    random.restart(edge, particle);
    into.customers = fragmenter.pieces(into.customers, into.tables, whole, lower);
  }

  private boolean hasRow(int edge) {
    return nodes.count(edge) > 1;
  }

  private void addRowTo(Tally into, int row, int particle) {
    if (row != SideTable.NO_ROW) {
      into.customers += side.get(row, PARTICLE_COLUMNS * particle + CUSTOMERS);
      into.tables += side.get(row, PARTICLE_COLUMNS * particle + TABLES);
    }
  }

  private void add(int node, int edge, int particle, int customers, int tables) {
    if (customers == 0 && tables == 0) {
      return;
    }
    if (!hasRow(edge)) {
      nodes.addCount(node, edge, 1);
    }
    addToRow(side.row(node, nodes.symbol(edge)), particle, customers, tables);
    addToRow(side.row(node, ALL_SYMBOLS), particle, customers, tables);
  }

  private void addToRow(int row, int particle, int customers, int tables) {
    side.add(row, PARTICLE_COLUMNS * particle + CUSTOMERS, customers);
    side.add(row, PARTICLE_COLUMNS * particle + TABLES, tables);
  }
}
