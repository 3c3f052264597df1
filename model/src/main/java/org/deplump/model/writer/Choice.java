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
 * @param syntax how it cuts lines into fields, or for the byte model how it would
 * @param cut the same, with any values that it opens
 * @param finer one with more opened, which plans may prefer
 */
record Choice(Route route, Cut syntax, Cut cut, Cut finer) {
  static final Choice BYTES = new Choice(Route.BYTES, Cut.NONE);
  static final Choice WORDS = new Choice(Route.WORDS, Cut.NONE);

  Choice(Route route, Cut syntax) {
    this(route, syntax, syntax, syntax);
  }

  /** Compares by identity, since a record's own way takes long to start. */
  boolean isSameAs(Choice other) {
    return route == other.route && (cut == other.cut || route == Route.BYTES);
  }

  /** Returns how it treats the columns of a syntax. */
  Map<Integer, Treatment> treatmentsIn(Cut outer) {
    return cutsFields() && outer == syntax && cut instanceof NestedCut nested
        ? nested.treatments()
        : Map.of();
  }

  Choice planned() {
    return new Choice(Route.PLANNED, syntax, cut, cut);
  }

  Choice plannedFiner() {
    return new Choice(Route.PLANNED, syntax, finer, finer);
  }

  boolean cutsFields() {
    return route == Route.FIELDS || route == Route.PLANNED;
  }

  Block block(int length) {
    return route == Route.FIELDS ? Block.fields(length, cut) : Block.of(route, length);
  }
}
