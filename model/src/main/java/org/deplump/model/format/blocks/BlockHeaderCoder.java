package org.deplump.model.format.blocks;

import org.deplump.arith.Coder;
import org.deplump.model.format.learn.AdaptiveFlag;

/** Codes a block's route, its length and, for a copy, its distance. Each is mostly as before. */
public final class BlockHeaderCoder {
  private static final int ROUTE_BITS = 3;

  private final AdaptiveFlag sameRoute = new AdaptiveFlag();
  private final AdaptiveFlag takesAll = new AdaptiveFlag();
  private final AdaptiveFlag sameDistance = new AdaptiveFlag();
  private int route;
  private int distance;

  /** Returns the last copy's distance, or 0. */
  public int distance() {
    return distance;
  }

  /** Codes a route's number, from 0 to 7. */
  public int codeRoute(Coder coder, int next) {
    if (!sameRoute.code(coder, next == route)) {
      route = codeBits(coder, next, ROUTE_BITS);
    }
    return route;
  }

  /** Codes a length from 1 to {@code most}. */
  public int codeLength(Coder coder, int length, int most) {
    return takesAll.code(coder, length == most) ? most : codeUpTo(coder, length, most);
  }

  /** Codes a distance from 1 to {@code most}, which never falls. */
  public int codeDistance(Coder coder, int next, int most) {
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
