package org.deplump.model.format.comparison.ngram;

import static org.deplump.model.format.memoizer.tree.Nodes.NONE;

import org.deplump.model.format.comparison.textbook.Capacity;
import org.deplump.model.format.comparison.textbook.Counts;
import org.deplump.model.format.comparison.textbook.Masses;
import org.deplump.model.format.comparison.textbook.Store;
import org.deplump.model.format.comparison.textbook.SymbolModel;
import org.deplump.model.format.memoizer.tree.Nodes;

/**
 * What PPM and Kneser-Ney share: the counts. A node of the tree also stands for the shorter
 * contexts between it and its parent, which have seen the same symbols, each with a count of one.
 */
abstract class NgramModel implements SymbolModel {
  final Store store;
  final Nodes nodes;
  final Counts counts;

  private final Masses oneSymbol = new Masses(0);

  NgramModel(Capacity capacity, int order) {
    this.store = new Store(capacity, order);
    this.nodes = store.nodes();
    this.counts = new Counts(store);
  }

  /**
   * Hears of a symbol that was just counted.
   *
   * @param order the longest context that had seen it, or -1
   * @param count its count there now
   */
  void counted(int order, int count) {}

  @Override
  public final double probability(int symbol) {
    oneSymbol.collect(this, Byte.SIZE, symbol);
    return oneSymbol.get(0);
  }

  @Override
  public final boolean hasRoomFor(int symbol) {
    return store.hasRoomFor(symbol);
  }

  @Override
  public final void learn(int symbol) {
    int holder = store.append(symbol);
    if (holder == NONE) {
      counted(-1, 0);
    } else {
      counted(nodes.depth(holder), counts.increment(holder, symbol));
    }
    store.advance();
  }

  @Override
  public void clear() {
    store.clear();
  }
}
