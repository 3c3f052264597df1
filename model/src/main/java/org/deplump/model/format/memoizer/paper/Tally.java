package org.deplump.model.format.memoizer.paper;

/** The counts of one symbol at a node, or of all its symbols: the paper's c and t. Reused. */
final class Tally {
  int customers;
  int tables;
}
