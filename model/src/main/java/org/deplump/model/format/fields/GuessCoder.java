package org.deplump.model.format.fields;

import static org.deplump.model.format.fields.mixer.SoftmaxMixer.BRISK;
import static org.deplump.model.format.fields.mixer.SoftmaxMixer.SLOW;
import static org.deplump.model.format.fields.mixer.SoftmaxMixer.key;
import static org.deplump.model.format.tokens.Vocabulary.NONE;

import org.deplump.arith.Coder;
import org.deplump.model.format.fields.mixer.SoftmaxMixer;

/** Codes a token in one step, as one of its column's palette or one of the {@link Guesses}. */
final class GuessCoder {
  // The first kind of context of each choice.
  private static final int PALETTE = 0x100;
  private static final int WAY = 0x200;
  private static final int VOTE = 0x300;

  // What a guess votes for.
  private static final int FOR_RANK = 0;
  private static final int FOR_PALETTE = 1;
  private static final int AGAINST_PALETTE = 2;

  private static final int PALETTE_PACE = 8;
  private static final int WAY_PACE = 9;

  /** Up to this age a column leans on what all columns have learned. */
  private static final int YOUNG = 64;

  private final SoftmaxMixer mixer;
  private final Guesses guesses;
  private final TokenHistory history;
  private final FieldSettings settings;

  GuessCoder(SoftmaxMixer mixer, Guesses guesses, TokenHistory history, FieldSettings settings) {
    this.mixer = mixer;
    this.guesses = guesses;
    this.history = history;
    this.settings = settings;
  }

  /** Codes a token of the palette other than {@code ruledOut}, or returns {@code NONE}. */
  int fromPalette(Coder coder, Column column, int token, int ruledOut) {
    Palette palette = column.palette;
    mixer.consider(column.context(PALETTE + 1, history.partner(column, 0)), SLOW);
    mixer.consider(column.context(PALETTE + 2, column.last()), SLOW);
    if (settings.isThorough()) {
      considerPaletteThoroughly(column);
    } else {
      int firstGuess = key(guesses.token(0), guesses.trust(0));
      mixer.consider(column.context(PALETTE + 16 + column.guesses.get(0), firstGuess), SLOW);
    }
    int open = palette.options() & (ruledOut == NONE ? -1 : ~(1 << palette.optionOf(ruledOut)));
    int option = coder.isDecoder() ? 0 : palette.optionOf(token);
    option = mixer.choose(coder, open | 1 << Palette.ABSENT, option, PALETTE_PACE);
    return option == Palette.ABSENT ? NONE : palette.token(option);
  }

  /** Codes a {@link Way} up to {@link Way#NEW}. Guesses of one token share the first rank. */
  int chooseWay(Coder coder, Column column, int way, int ruledOut) {
    int open = Integer.signum(column.knownCount()) << Way.KNOWN_HERE;
    open |= 1 << Way.KNOWN_ELSEWHERE | 1 << Way.NEW;
    int agreement = column.prefersPalette() ? 1 : 0;
    for (int rank = 0; rank < guesses.ranks(); rank++) {
      int token = guesses.token(rank);
      int option = Guesses.MAX_RANKS;
      if (token != NONE && token != ruledOut && !wasOffered(column, token)) {
        option = guesses.firstFor(token);
        open |= 1 << option;
        vote(column, rank, option, FOR_RANK);
        if (settings.isThorough() && option == rank) {
          mixer.vote(option, column.context(WAY + 8, token));
        }
      }
      agreement = agreement * SoftmaxMixer.OPTIONS + option;
    }
    int lastWay = column.ways() & 0xF;
    if (column.age() < YOUNG || settings.isThorough()) {
      mixer.consider(key(Math.min(column.age(), 4) << SoftmaxMixer.OPTIONS | open, lastWay), SLOW);
    }
    mixer.consider(column.context(WAY, agreement), SLOW);
    mixer.consider(column.context(WAY + 1, (history.ways() & 0xF) << 4 | lastWay), SLOW);
    if (settings.isThorough()) {
      considerWayThoroughly(column);
    }
    return mixer.choose(coder, open, way, WAY_PACE);
  }

  private static boolean wasOffered(Column column, int token) {
    return column.prefersPalette() && column.palette.optionOf(token) != Palette.ABSENT;
  }

  private void considerPaletteThoroughly(Column column) {
    for (int rank = 0; rank < guesses.ranks(); rank++) {
      if (guesses.token(rank) != NONE) {
        int option = column.palette.optionOf(guesses.token(rank));
        vote(column, rank, option, option == Palette.ABSENT ? AGAINST_PALETTE : FOR_PALETTE);
      }
    }
    int first = history.partner(column, 0);
    int second = history.partner(column, 1);
    mixer.consider(column.context(PALETTE, history.ways() & 0xFF), SLOW);
    mixer.consider(column.context(PALETTE + 3, second), SLOW);
    mixer.consider(column.context(PALETTE + 4, history.partner(column, 2)), SLOW);
    mixer.consider(column.context(PALETTE + 5, 0), BRISK);
    mixer.consider(column.context(PALETTE + 6, key(first, second)), SLOW);
    mixer.consider(column.context(PALETTE + 7, key(first, column.last())), SLOW);
  }

  private void considerWayThoroughly(Column column) {
    mixer.consider(column.context(WAY + 2, history.partner(column, 0)), SLOW);
    mixer.consider(column.context(WAY + 3, column.ways() & 0xFFF), SLOW);
    mixer.consider(column.context(WAY + 4, history.partner(column, 1)), SLOW);
    mixer.consider(column.context(WAY + 5, column.last()), SLOW);
    mixer.consider(column.context(WAY + 6, history.ways() & 0xFFF), SLOW);
  }

  private void vote(Column column, int rank, int option, int use) {
    int guess = column.guesses.get(rank);
    int trust = use << 4 | guesses.trust(rank);
    int record = column.record(rank);
    mixer.vote(option, column.context(VOTE + guess, trust << 1 | (record & 1)));
    if (settings.isThorough()) {
      mixer.vote(option, key(Guesses.family(guess), trust << 4 | record));
    }
  }
}
