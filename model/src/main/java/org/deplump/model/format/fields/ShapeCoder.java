package org.deplump.model.format.fields;

import static org.deplump.model.format.fields.mixer.SoftmaxMixer.SLOW;
import static org.deplump.model.format.fields.mixer.SoftmaxMixer.key;
import static org.deplump.model.format.tokens.Vocabulary.NONE;

import org.deplump.arith.Coder;
import org.deplump.model.format.fields.mixer.RunModel;
import org.deplump.model.format.fields.mixer.SoftmaxMixer;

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

  /** A float's bits, shifted so far, are its sign and its logarithm in quarters of a doubling. */
  private static final int MAGNITUDE_SHIFT = 21;

  private final SoftmaxMixer mixer;

  private final KnownTokenCoder knownTokens;
  private final NewTokenCoder newTokens;
  private final ColumnTokenIndex columnTokens;
  private final Estimates estimates;
  private final TokenHistory history;
  private final FieldSettings settings;
  private final RunModel repeats;

  ShapeCoder(
      SoftmaxMixer mixer,
      KnownTokenCoder knownTokens,
      NewTokenCoder newTokens,
      ColumnTokenIndex columnTokens,
      Estimates estimates,
      TokenHistory history,
      FieldSettings settings) {
    this.mixer = mixer;

    this.knownTokens = knownTokens;
    this.newTokens = newTokens;
    this.columnTokens = columnTokens;
    this.estimates = estimates;
    this.history = history;
    this.settings = settings;
    repeats = new RunModel(settings.sureBits() - 1);
  }

  /** Returns the shape, or {@code NONE} for a token that does not come as a number. */
  int code(Coder coder, Column column, Cursor cursor, long lookup) {
    Column shapes = column.shapes();
    int order = column.prefersDigits() ? 0 : 1;
    int situation = RunModel.situation(shapes.repeatRun(), order);
    int shape = shapes.last();
    boolean sure = repeats.isSure(situation) && shapes.knownCount() > 0;
    if (!sure
        || !repeats.ask(
            coder, situation, TokenLookup.asNumber(lookup) && TokenLookup.shape(lookup) == shape)) {
      shape = choose(coder, column, cursor, lookup, order);
    }
    repeats.learn(situation, shape == shapes.last());
    shapes.acceptShape(shape);
    return shape;
  }

  private int choose(Coder coder, Column column, Cursor cursor, long lookup, int order) {
    Column shapes = column.shapes();
    Palette palette = shapes.palette;
    mixer.consider(shapes.context(CONTEXTS + order, shapes.last()), SLOW);
    if (shapes.knownCount() == 0) {
      mixer.consider(key(CONTEXTS, 2 * Math.min(column.age(), 3) + history.parity()), SLOW);
    } else {
      considerMagnitudes(column, shapes);
    }
    int option =
        TokenLookup.asNumber(lookup)
            ? Math.min(palette.optionOf(TokenLookup.shape(lookup)), RARE)
            : NO_NUMBER;
    option =
        mixer.choose(coder, palette.options() | 1 << RARE | 1 << NO_NUMBER, option, FIRST_PACE);
    if (option < RARE) {
      palette.credit(option);
      return palette.token(option);
    }
    return option == RARE ? codeRare(coder, column, cursor, TokenLookup.shape(lookup)) : NONE;
  }

  /** How large the number is likely to be says how many digits it has, and its sign. */
  private void considerMagnitudes(Column column, Column shapes) {
    for (int rank = 0; rank < (settings.isThorough() ? 3 : 1); rank++) {
      int reference = column.series().reference(rank);
      float estimate = (float) estimates.of(reference, column, NONE);
      int magnitude = Float.floatToRawIntBits(estimate) >> MAGNITUDE_SHIFT;
      mixer.consider(shapes.context(CONTEXTS + 8 + reference, magnitude), SLOW);
    }
    if (settings.isThorough()) {
      mixer.consider(shapes.context(CONTEXTS + 2, history.partner(column, 0)), SLOW);
    }
  }

  private int codeRare(Coder coder, Column column, Cursor cursor, int wanted) {
    Column shapes = column.shapes();
    int where = NOWHERE;
    if (wanted != NONE) {
      where = columnTokens.indexOf(shapes, wanted) == NONE ? ELSEWHERE : HERE;
    }
    mixer.consider(shapes.context(CONTEXTS + 4, 0), SLOW);
    mixer.consider(key(CONTEXTS + 1, Math.min(shapes.knownCount(), SoftmaxMixer.OPTIONS)), SLOW);
    int open = Integer.signum(shapes.knownCount()) << HERE | 1 << ELSEWHERE | 1 << NOWHERE;
    int shape =
        switch (mixer.choose(coder, open, where, FIRST_PACE)) {
          case HERE -> knownTokens.pickHere(coder, column, shapes, wanted);
          case ELSEWHERE -> knownTokens.pickElsewhere(coder, shapes, wanted);
          default -> newTokens.spellShape(coder, column, cursor);
        };
    columnTokens.change(shapes, shape);
    shapes.palette.admit(shape, RARE);
    return shape;
  }
}
