package org.deplump.model.format.memoizer.tree;

/**
 * A context that a {@link SentenceTree} has seen, whether or not it has a node of its own. Equal
 * contexts are equal records, until the tree learns more.
 *
 * @param node the longest suffix of the context that is a node
 * @param below the node or leaf on the way to which the context lies, or {@link Nodes#NONE}
 * @param length in symbols; the start of a sentence counts as one
 */
public record Context(int node, int below, int length) {
  /** If not, all its occurrences have the same symbol before them. */
  public boolean isNode() {
    return below == Nodes.NONE;
  }

  /** Returns whether it occurred only once. */
  public boolean isOnLeaf() {
    return ContextTree.isLeaf(below);
  }
}
