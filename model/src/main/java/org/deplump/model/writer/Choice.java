package org.deplump.model.writer;

import java.util.Map;
import org.deplump.model.format.blocks.Block;
import org.deplump.model.format.blocks.Route;
import org.deplump.model.writer.cut.Cut;
import org.deplump.model.writer.cut.NestedCut;
import org.deplump.model.writer.cut.Treatment;

/**
 * How the writer codes a kind of data.
 *
 * @param syntax how it cuts lines into fields
 * @param cut the same, with any values that it opens
 */
record Choice(Route route, Cut syntax, Cut cut) {
  static final Choice BYTES = new Choice(Route.BYTES, Cut.NONE, Cut.NONE);
  static final Choice WORDS = new Choice(Route.WORDS, Cut.NONE, Cut.NONE);

  /** Compares by identity, since a record's own way takes long to start. */
  boolean isSameAs(Choice other) {
    return route == other.route && cut == other.cut;
  }

  /** Returns how it treats the columns of a syntax. */
  Map<Integer, Treatment> treatmentsIn(Cut outer) {
    return outer == syntax && cut instanceof NestedCut nested ? nested.treatments() : Map.of();
  }

  Block block(int length) {
    return route == Route.FIELDS ? Block.fields(length, cut) : Block.of(route, length);
  }
}
