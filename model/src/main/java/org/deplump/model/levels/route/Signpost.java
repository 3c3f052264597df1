package org.deplump.model.levels.route;

import org.deplump.arith.Coder;
import org.deplump.model.levels.learn.Frequency;

/** Codes a block's route, its length and, for a copy, its distance. Each is mostly as before. */
final class Signpost {
  private final Frequency sameRoute = new Frequency();
  private final Frequency takesAll = new Frequency();
  private final Frequency sameDistance = new Frequency();
  private Route route = Route.BYTES;
  private int distance;

  /** Returns the last copy's distance, or 0. */
  int distance() {
    return distance;
  }

  Route codeRoute(Coder coder, Route next) {
    if (!sameRoute.code(coder, next == route)) {
      route = Route.of(codeBits(coder, next.number, Route.BITS));
    }
    return route;
  }

  /** Codes a length from 1 to {@code most}. */
  int codeLength(Coder coder, int length, int most) {
    return takesAll.code(coder, length == most) ? most : codeUpTo(coder, length, most);
  }

  /** Codes a distance from 1 to {@code most}, which never falls. */
  int codeDistance(Coder coder, int next, int most) {
    if (distance == 0 || !sameDistance.code(coder, next == distance)) {
      distance = codeUpTo(coder, next, most);
    }
    return distance;
  }

  private static int codeUpTo(Coder coder, int value, int most) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(most - 1);
    return Math.min(codeBits(coder, value - 1, bits) + 1, most);
  }

  private static int codeBits(Coder coder, int value, int bits) {
    int coded = 0;
    for (int bit = bits - 1; bit >= 0; bit--) {
      coded |= coder.decide(Coder.CERTAIN / 2, ((value >> bit) & 1) != 0) ? 1 << bit : 0;
    }
    return coded;
  }
}
