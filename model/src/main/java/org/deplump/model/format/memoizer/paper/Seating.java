package org.deplump.model.format.memoizer.paper;

/** The counts of the Chinese restaurant at each node, and the rule that updates them. */
interface Seating {
  /** Returns how many versions of the counts there are. */
  int particles();

  void readNode(int node, int particle, Tally into);

  void readEdge(int node, int edge, int particle, Tally into);

  /**
   * Seats a customer at the deepest node that had the symbol. The tree has already given the nodes
   * below it one customer at one table.
   *
   * @param path as the symbol's last evaluation left it
   */
  void seat(int holder, int symbol, Path path);

  /** Shares out the counts of {@code child}, above which the tree has just put a node. */
  void split(int child);

  /**
   * Reads what a split at {@code depth} would give the new node for an edge, and splits nothing.
   */
  void readEdgeAbove(int child, int edge, int depth, int particle, Tally into);
}
