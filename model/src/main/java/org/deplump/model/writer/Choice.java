package org.deplump.model.writer;

import org.deplump.model.route.Block;
import org.deplump.model.fields.Cut;
import org.deplump.model.route.Route;

/**
 * How the writer codes a kind of data.
 *
 * @param cut how it cuts fields
 */
record Choice(Route route, Cut cut) {
  static final Choice BYTES = new Choice(Route.BYTES, Cut.NONE);
  static final Choice WORDS = new Choice(Route.WORDS, Cut.NONE);

  Block block(int length) {
    return route == Route.FIELDS ? Block.fields(length, cut) : Block.of(route, length);
  }
}
