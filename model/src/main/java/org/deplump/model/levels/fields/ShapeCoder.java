package org.deplump.model.levels.fields;

import static org.deplump.model.levels.fields.odds.Chooser.SLOW;
import static org.deplump.model.levels.fields.odds.Chooser.key;
import static org.deplump.model.levels.tokens.Vocabulary.NONE;

import org.deplump.arith.Coder;
import org.deplump.model.levels.fields.odds.Chooser;
import org.deplump.model.levels.fields.odds.Streaks;

/** Codes whether a token comes as a number, and if so with which shape. */
final class ShapeCoder {
  // The options after those of the palette.
  private static final int RARE = Palette.ABSENT - 1;
  private static final int NO_NUMBER = Palette.ABSENT;

  // Where a rare shape is found.
  private static final int HERE = 0;
  private static final int ELSEWHERE = 1;
  private static final int NOWHERE = 2;

  private static final int CONTEXTS = 0x600;
  private static final int FIRST_PACE = 9;

  /** Leaves of a float its sign, its exponent and two bits more. */
  private static final int MAGNITUDE_SHIFT = 21;

  private final Chooser chooser;
  private final Wanted wanted;
  private final Picker picker;
  private final Spelling spelling;
  private final Sightings sightings;
  private final Estimates estimates;
  private final Trail trail;
  private final Effort effort;
  private final Streaks repeats;

  ShapeCoder(
      Chooser chooser,
      Wanted wanted,
      Picker picker,
      Spelling spelling,
      Sightings sightings,
      Estimates estimates,
      Trail trail,
      Effort effort) {
    this.chooser = chooser;
    this.wanted = wanted;
    this.picker = picker;
    this.spelling = spelling;
    this.sightings = sightings;
    this.estimates = estimates;
    this.trail = trail;
    this.effort = effort;
    repeats = new Streaks(effort.sureBits() - 1);
  }

  /** Returns the shape, or {@code NONE} for a token that does not come as a number. */
  int code(Coder coder, Column column) {
    Column shapes = column.shapes();
    int order = column.prefersDigits() ? 0 : 1;
    int situation = Streaks.situation(shapes.streak, order);
    int shape = shapes.last;
    boolean sure = repeats.isSure(situation) && shapes.knownCount() > 0;
    if (!sure || !repeats.ask(coder, situation, wanted.asNumber && wanted.shape == shape)) {
      shape = choose(coder, column, shapes, order);
    }
    repeats.learn(situation, shape == shapes.last);
    shapes.streak = Streaks.after(shapes.streak, shape == shapes.last);
    shapes.last = shape == NONE ? shapes.last : shape;
    return shape;
  }

  private int choose(Coder coder, Column column, Column shapes, int order) {
    Palette palette = shapes.palette;
    chooser.consider(shapes.context(CONTEXTS + order, shapes.last), SLOW);
    if (shapes.knownCount() == 0) {
      chooser.consider(key(CONTEXTS, 2 * Math.min(column.age, 3) + trail.parity()), SLOW);
    } else {
      considerMagnitudes(column, shapes);
    }
    int option = wanted.asNumber ? Math.min(palette.optionOf(wanted.shape), RARE) : NO_NUMBER;
    option =
        chooser.choose(coder, palette.options() | 1 << RARE | 1 << NO_NUMBER, option, FIRST_PACE);
    if (option < RARE) {
      palette.credit(option);
      return palette.token(option);
    }
    return option == RARE ? codeRare(coder, column, shapes) : NONE;
  }

  /** How large the number is likely to be says how many digits it has, and its sign. */
  private void considerMagnitudes(Column column, Column shapes) {
    for (int rank = 0; rank < (effort.isThorough() ? 3 : 1); rank++) {
      int reference = column.series().reference(rank);
      float estimate = (float) estimates.of(reference, column, NONE);
      int magnitude = Float.floatToRawIntBits(estimate) >> MAGNITUDE_SHIFT;
      chooser.consider(shapes.context(CONTEXTS + 8 + reference, magnitude), SLOW);
    }
    if (effort.isThorough()) {
      chooser.consider(shapes.context(CONTEXTS + 2, trail.partner(column, 0)), SLOW);
    }
  }

  private int codeRare(Coder coder, Column column, Column shapes) {
    int where = NOWHERE;
    if (wanted.shape != NONE) {
      where = sightings.indexOf(shapes, wanted.shape) == NONE ? ELSEWHERE : HERE;
    }
    chooser.consider(shapes.context(CONTEXTS + 4, 0), SLOW);
    chooser.consider(key(CONTEXTS + 1, Math.min(shapes.knownCount(), Chooser.OPTIONS)), SLOW);
    int open = Integer.signum(shapes.knownCount()) << HERE | 1 << ELSEWHERE | 1 << NOWHERE;
    int shape =
        switch (chooser.choose(coder, open, where, FIRST_PACE)) {
          case HERE -> picker.pickHere(coder, column, shapes, wanted.shape);
          case ELSEWHERE -> picker.pickElsewhere(coder, shapes, wanted.shape);
          default -> spelling.spellShape(coder, column, wanted);
        };
    sightings.change(shapes, shape);
    shapes.palette.admit(shape, RARE);
    return shape;
  }
}
