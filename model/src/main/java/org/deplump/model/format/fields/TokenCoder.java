package org.deplump.model.format.fields;

import static org.deplump.model.format.tokens.Vocabulary.NONE;

import org.deplump.arith.Coder;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.fields.mixer.RunModel;
import org.deplump.model.format.fields.mixer.SoftmaxMixer;
import org.deplump.model.format.tokens.BaseDistribution;

/** Codes a column's next token by the first of several steps that fits, the cheapest first. */
final class TokenCoder {
  /** The small tables and buffers of all the parts. */
  private static final long FIXED_BYTES = 1 << 20;

  private final FieldSettings settings;
  private final FieldVocabulary vocabulary;
  private final TokenCapacity capacity;
  private final TokenHistory history;
  private final TokenMatchModel matches;
  private final SoftmaxMixer mixer;
  private final RunModel repeats;
  private final RunModel firstGuesses;
  private final TokenFinder finder;
  private final Guesses guesses;
  private final GuessCoder guessCoder;
  private final KnownTokenCoder knownTokens;
  private final NewTokenCoder newTokens;
  private final ShapeCoder shapes;
  private final NumberCoder numbers;
  private final ColumnLearner learner;

  TokenCoder(BaseDistribution base, FieldSettings settings) {
    MemoryAccount.current()
        .charge(
            FIXED_BYTES + TokenMatchModel.memoryNeeded(settings) + Guesses.memoryNeeded(settings));
    this.settings = settings;
    ColumnTokenIndex columnTokens = new ColumnTokenIndex();
    vocabulary = new FieldVocabulary(settings);
    capacity = new TokenCapacity(settings, vocabulary, columnTokens);
    history = new TokenHistory();
    matches = new TokenMatchModel(history, settings);
    mixer = new SoftmaxMixer(settings.mixerSettings());
    repeats = new RunModel(settings.sureBits());
    firstGuesses = new RunModel(settings.sureBits());
    finder = new TokenFinder(vocabulary, columnTokens, settings);
    guesses = new Guesses(history, matches, columnTokens, settings);
    guessCoder = new GuessCoder(mixer, guesses, history, settings);
    knownTokens = new KnownTokenCoder(mixer, vocabulary, columnTokens, history, settings);
    newTokens = new NewTokenCoder(base, vocabulary, finder, settings);
    Estimates estimates = new Estimates(vocabulary, history, matches, guesses, settings);
    shapes =
        new ShapeCoder(mixer, knownTokens, newTokens, columnTokens, estimates, history, settings);
    numbers =
        new NumberCoder(
            vocabulary, matches, estimates, new DigitCoder(mixer, history, settings), settings);
    learner = new ColumnLearner(guesses, numbers, columnTokens, history, matches, settings);
  }

  static long memoryNeeded(FieldSettings settings, long inputBytes) {
    return FIXED_BYTES
        + TokenCapacity.memoryNeeded(settings, inputBytes)
        + TokenHistory.memoryNeeded(settings, inputBytes)
        + TokenMatchModel.memoryNeeded(settings)
        + Guesses.memoryNeeded(settings)
        + SoftmaxMixer.memoryNeeded(settings.mixerSettings(), inputBytes);
  }

  /** Takes the length of the input up to the block's end. */
  void startBlock(long inputBytes, int blockBytes) {
    capacity.allowFor(inputBytes);
    history.reserve(settings, inputBytes, blockBytes);
    mixer.reserve(inputBytes);
  }

  void startLine() {
    history.startLine();
  }

  boolean makeRoomForField() {
    return capacity.makeForField();
  }

  /** Codes the token at the cursor, which becomes the column's last, and returns where it ends. */
  int code(Coder coder, Column column, Cursor cursor) {
    int last = column.last();
    int clue = matches.longMatch() == last ? 0 : 1 + Math.min(matches.longRun() / 4, 2);
    int situation = RunModel.situation(column.repeatRun(), clue);
    boolean sure = repeats.isSure(situation);
    if (sure && repeats.ask(coder, situation, cursor.isAt(coder, vocabulary, last))) {
      repeats.learn(situation, true);
      column.repeat(history.appendRepeat(last, column.lastPosition()));
    } else {
      int outcome = codeVarying(coder, column, cursor, sure ? last : NONE);
      repeats.learn(situation, Outcome.token(outcome) == last);
      learner.learn(column, Outcome.token(outcome), Outcome.way(outcome));
    }
    int from = cursor.from();
    return coder.isDecoder()
        ? vocabulary.write(column.last(), cursor.data(), from, from + cursor.room())
        : cursor.to();
  }

  /** Asks about the first guess if that is all but sure. Returns an {@link Outcome}. */
  private int codeVarying(Coder coder, Column column, Cursor cursor, int ruledOut) {
    int guess = guesses.makeFirst(column);
    if (guess == NONE || guess == ruledOut) {
      return codeDoubtful(coder, column, cursor, ruledOut);
    }
    int situation = RunModel.situation(column.guessRun(), 0);
    boolean sure = firstGuesses.isSure(situation);
    int outcome =
        sure && firstGuesses.ask(coder, situation, cursor.isAt(coder, vocabulary, guess))
            ? Outcome.of(guess, Way.FIRST_GUESS)
            : codeDoubtful(coder, column, cursor, sure ? guess : ruledOut);
    boolean right = Outcome.token(outcome) == guess;
    firstGuesses.learn(situation, right);
    column.scoreFirstGuess(right);
    return outcome;
  }

  /** Tries known tokens and digits, in the order that suits the column, and then spells. */
  private int codeDoubtful(Coder coder, Column column, Cursor cursor, int ruledOut) {
    long lookup = coder.isDecoder() ? TokenLookup.UNKNOWN : finder.identify(column, cursor);
    boolean digitsFirst = column.prefersDigits();
    int shape = digitsFirst ? shapes.code(coder, column, cursor, lookup) : NONE;
    if (shape == NONE) {
      int outcome = codeKnown(coder, column, lookup, ruledOut);
      if (Outcome.way(outcome) != Way.NEW) {
        return outcome;
      }
      shape = digitsFirst ? NONE : shapes.code(coder, column, cursor, lookup);
    }
    if (shape == NONE) {
      return Outcome.of(newTokens.spellText(coder, column, cursor), Way.NEW);
    }
    int token = numbers.code(coder, column, shape, cursor, TokenLookup.token(lookup));
    return cameBy(Way.DIGITS, column, token);
  }

  /** Codes a token by its number, or else the escape {@link Way#NEW}. */
  private int codeKnown(Coder coder, Column column, long lookup, int ruledOut) {
    int wanted = TokenLookup.token(lookup);
    guesses.makeOthers(column);
    if (column.prefersPalette()) {
      int token = guessCoder.fromPalette(coder, column, wanted, ruledOut);
      if (token != NONE) {
        return cameBy(Way.PALETTE, column, token);
      }
    }
    int way = guessCoder.chooseWay(coder, column, finder.way(column, lookup, guesses), ruledOut);
    int token =
        switch (way) {
          case Way.NEW -> NONE;
          case Way.KNOWN_HERE -> knownTokens.pickHere(coder, column, column, wanted);
          case Way.KNOWN_ELSEWHERE -> knownTokens.pickElsewhere(coder, column, wanted);
          default -> guesses.token(way);
        };
    return Outcome.of(token, way);
  }

  private static int cameBy(int way, Column column, int token) {
    return Outcome.of(token, token == column.last() ? way + Way.AGAIN : way);
  }
}
