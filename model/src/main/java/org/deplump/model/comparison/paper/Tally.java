package org.deplump.model.comparison.paper;

/** The counts of one symbol at a node, or of all its symbols: the paper's c and t. Reused. */
final class Tally {
  int customers;
  int tables;
}
