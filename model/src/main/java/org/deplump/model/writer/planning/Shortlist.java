package org.deplump.model.writer.planning;

import java.util.ArrayList;
import java.util.List;

/** Keeps the few candidates that cost least. Of two that cost the same, the first wins. */
final class Shortlist<T> {
  private final List<T> leaders = new ArrayList<>();
  private final double[] costs;

  Shortlist(int length) {
    costs = new double[length + 1];
  }

  void offer(T candidate, double cost) {
    int rank = leaders.size();
    for (; rank > 0 && costs[rank - 1] > cost; rank--) {
      costs[rank] = costs[rank - 1];
    }
    costs[rank] = cost;
    leaders.add(rank, candidate);
    if (leaders.size() == costs.length) {
      leaders.remove(costs.length - 1);
    }
  }

  /** The cheapest first. */
  List<T> leaders() {
    return leaders;
  }

  T best() {
    return leaders.get(0);
  }

  double leastCost() {
    return leaders.isEmpty() ? Double.POSITIVE_INFINITY : costs[0];
  }
}
