package org.deplump.model.fields;

import static org.deplump.model.tokens.Vocabulary.NONE;

import org.deplump.arith.Coder;
import org.deplump.model.fields.mixer.RunModel;
import org.deplump.model.fields.mixer.SoftmaxMixer;
import org.deplump.model.tokens.BaseDistribution;
import org.deplump.model.tokens.Vocabulary;

/** Codes a column's next token by the cheapest means that will do. */
final class TokenCoder {
  /** The small tables and buffers of all the parts. */
  private static final long FIXED_BYTES = 1 << 20;

  private final Effort effort;
  private final Vocabulary vocabulary;
  private final TokenCapacity room;
  private final TokenHistory history;
  private final SoftmaxMixer mixer;
  private final RunModel repeats;
  private final RunModel firstGuesses;
  private final WantedToken wanted;
  private final Guesses guesses;
  private final GuessCoder guessCoder;
  private final KnownTokenCoder knownTokens;
  private final NewTokenCoder newTokens;
  private final ShapeCoder shapes;
  private final NumberCoder numbers;
  private final ColumnLearner learner;

  /** The {@link Way} of the token that was coded last. */
  private int way;

  TokenCoder(BaseDistribution base, Effort effort) {
    this.effort = effort;
    FieldVocabulary lexicon = new FieldVocabulary(effort);
    ColumnTokenIndex columnTokens = new ColumnTokenIndex();
    vocabulary = lexicon.vocabulary();
    room = new TokenCapacity(effort, lexicon, columnTokens);
    history = new TokenHistory(effort);
    mixer = new SoftmaxMixer(effort.mixerSettings());
    repeats = new RunModel(effort.sureBits());
    firstGuesses = new RunModel(effort.sureBits());
    wanted = new WantedToken(lexicon, columnTokens);
    guesses = new Guesses(history, columnTokens, effort);
    guessCoder = new GuessCoder(mixer, guesses, history, effort);
    knownTokens = new KnownTokenCoder(mixer, vocabulary, columnTokens, history, effort);
    newTokens = new NewTokenCoder(base, lexicon);
    Estimates estimates = new Estimates(lexicon, history, guesses);
    shapes =
        new ShapeCoder(
            mixer, wanted, knownTokens, newTokens, columnTokens, estimates, history, effort);
    numbers = new NumberCoder(lexicon, history, estimates, mixer, effort);
    learner = new ColumnLearner(guesses, numbers, columnTokens, history, effort);
  }

  static long memoryNeeded(Effort effort, long inputBytes) {
    return FIXED_BYTES
        + TokenCapacity.memoryNeeded(effort, inputBytes)
        + TokenHistory.memoryNeeded(effort, inputBytes)
        + Guesses.memoryNeeded(effort)
        + SoftmaxMixer.memoryNeeded(effort.mixerSettings(), inputBytes);
  }

  /** Takes the length of the input up to the block's end. */
  void startBlock(long inputBytes, int blockBytes) {
    room.allowFor(inputBytes);
    history.reserve(effort, inputBytes, blockBytes);
    mixer.reserve(inputBytes);
    wanted.clear();
  }

  boolean makeRoomForField() {
    return room.makeForField();
  }

  /**
   * Codes the token from {@code from} to {@code to}, and returns where it truly ends.
   *
   * @param to any number, in a decoder
   * @param limit the end of the block
   */
  int code(Coder coder, Column column, byte[] data, int from, int to, int limit) {
    int clue = history.match() == column.last ? 0 : 1 + Math.min(history.matchRun() / 4, 2);
    int situation = RunModel.situation(column.streak, clue);
    boolean sure = repeats.isSure(situation);
    if (sure && repeats.ask(coder, situation, is(coder, column.last, data, from, to))) {
      repeats.learn(situation, true);
      column.streak = RunModel.after(column.streak, true);
      history.repeat(column);
    } else {
      wanted.place(data, from, to, limit);
      int token = codeVarying(coder, column, sure ? column.last : NONE);
      repeats.learn(situation, token == column.last);
      learner.teach(column, token, way);
    }
    return coder.isDecoder() ? vocabulary.write(column.last, data, from, limit) : to;
  }

  private boolean is(Coder coder, int token, byte[] data, int from, int to) {
    return !coder.isDecoder() && vocabulary.is(token, data, from, to);
  }

  private int codeVarying(Coder coder, Column column, int ruledOut) {
    int guess = guesses.makeFirst(column);
    if (guess == NONE || guess == ruledOut) {
      return codeDoubtful(coder, column, ruledOut);
    }
    int situation = RunModel.situation(column.guessStreak, 0);
    boolean sure = firstGuesses.isSure(situation);
    int token = guess;
    if (sure && firstGuesses.ask(coder, situation, !coder.isDecoder() && wanted.is(guess))) {
      way = Way.FIRST_GUESS;
    } else {
      token = codeDoubtful(coder, column, sure ? guess : ruledOut);
    }
    firstGuesses.learn(situation, token == guess);
    column.guessStreak = RunModel.after(column.guessStreak, token == guess);
    return token;
  }

  private int codeDoubtful(Coder coder, Column column, int ruledOut) {
    if (!coder.isDecoder()) {
      wanted.identify(column);
    }
    int shape = column.prefersDigits() ? shapes.code(coder, column) : NONE;
    if (shape == NONE) {
      int token = codeKnown(coder, column, ruledOut);
      if (token != NONE) {
        return token;
      }
      shape = column.prefersDigits() ? NONE : shapes.code(coder, column);
    }
    if (shape == NONE) {
      return newTokens.spellText(coder, column, wanted);
    }
    return cameBy(Way.DIGITS, column, numbers.code(coder, column, shape, wanted));
  }

  /** Codes a token by its number, or returns {@code NONE} for one that comes as new. */
  private int codeKnown(Coder coder, Column column, int ruledOut) {
    guesses.makeOthers(column);
    if (column.prefersPalette()) {
      int token = guessCoder.fromPalette(coder, column, wanted.token, ruledOut);
      if (token != NONE) {
        return cameBy(Way.PALETTE, column, token);
      }
    }
    way = guessCoder.chooseWay(coder, column, wanted.way(column, guesses), ruledOut);
    return switch (way) {
      case Way.NEW -> NONE;
      case Way.KNOWN_HERE -> knownTokens.pickHere(coder, column, column, wanted.token);
      case Way.KNOWN_ELSEWHERE -> knownTokens.pickElsewhere(coder, column, wanted.token);
      default -> guesses.token(way);
    };
  }

  private int cameBy(int way, Column column, int token) {
    this.way = token == column.last ? way + Way.AGAIN : way;
    return token;
  }
}
