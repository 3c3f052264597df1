package org.deplump.model.levels.fields;

import static org.deplump.model.levels.tokens.Vocabulary.NONE;

import org.deplump.arith.Coder;
import org.deplump.model.levels.fields.odds.Chooser;
import org.deplump.model.levels.fields.odds.Streaks;
import org.deplump.model.levels.tokens.Speller;
import org.deplump.model.levels.tokens.Vocabulary;

/** Codes a column's next token by the cheapest means that will do. */
final class TokenCoder {
  /** The small tables and buffers of all the parts. */
  private static final long FIXED_BYTES = 1 << 20;

  private final Effort effort;
  private final Vocabulary vocabulary;
  private final Room room;
  private final Trail trail;
  private final Chooser chooser;
  private final Streaks repeats;
  private final Streaks firstGuesses;
  private final Wanted wanted;
  private final Guesses guesses;
  private final Guesser guesser;
  private final Picker picker;
  private final Spelling spelling;
  private final ShapeCoder shapes;
  private final NumberCoder numbers;
  private final Tutor tutor;

  /** The {@link Way} of the token that was coded last. */
  private int way;

  TokenCoder(Speller speller, Effort effort) {
    this.effort = effort;
    Lexicon lexicon = new Lexicon(effort);
    Sightings sightings = new Sightings();
    vocabulary = lexicon.vocabulary();
    room = new Room(effort, lexicon, sightings);
    trail = new Trail(effort);
    chooser = new Chooser(effort.temper());
    repeats = new Streaks(effort.sureBits());
    firstGuesses = new Streaks(effort.sureBits());
    wanted = new Wanted(lexicon, sightings);
    guesses = new Guesses(trail, sightings, effort);
    guesser = new Guesser(chooser, guesses, trail, effort);
    picker = new Picker(chooser, vocabulary, sightings, trail, effort);
    spelling = new Spelling(speller, lexicon);
    Estimates estimates = new Estimates(lexicon, trail, guesses);
    shapes = new ShapeCoder(chooser, wanted, picker, spelling, sightings, estimates, trail, effort);
    numbers = new NumberCoder(lexicon, trail, estimates, chooser, effort);
    tutor = new Tutor(guesses, numbers, sightings, trail, effort);
  }

  static long memoryNeeded(Effort effort, long inputBytes) {
    return FIXED_BYTES
        + Room.memoryNeeded(effort, inputBytes)
        + Trail.memoryNeeded(effort, inputBytes)
        + Guesses.memoryNeeded(effort)
        + Chooser.memoryNeeded(effort.temper(), inputBytes);
  }

  /** Takes the length of the input up to the block's end. */
  void startBlock(long inputBytes, int blockBytes) {
    room.allowFor(inputBytes);
    trail.reserve(effort, inputBytes, blockBytes);
    chooser.reserve(inputBytes);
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
    int clue = trail.match() == column.last ? 0 : 1 + Math.min(trail.matchRun() / 4, 2);
    int situation = Streaks.situation(column.streak, clue);
    boolean sure = repeats.isSure(situation);
    if (sure && repeats.ask(coder, situation, is(coder, column.last, data, from, to))) {
      repeats.learn(situation, true);
      column.streak = Streaks.after(column.streak, true);
      trail.repeat(column);
    } else {
      wanted.place(data, from, to, limit);
      int token = codeVarying(coder, column, sure ? column.last : NONE);
      repeats.learn(situation, token == column.last);
      tutor.teach(column, token, way);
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
    int situation = Streaks.situation(column.guessStreak, 0);
    boolean sure = firstGuesses.isSure(situation);
    int token = guess;
    if (sure && firstGuesses.ask(coder, situation, !coder.isDecoder() && wanted.is(guess))) {
      way = Way.FIRST_GUESS;
    } else {
      token = codeDoubtful(coder, column, sure ? guess : ruledOut);
    }
    firstGuesses.learn(situation, token == guess);
    column.guessStreak = Streaks.after(column.guessStreak, token == guess);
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
      return spelling.spellText(coder, column, wanted);
    }
    return cameBy(Way.DIGITS, column, numbers.code(coder, column, shape, wanted));
  }

  /** Codes a token by its number, or returns {@code NONE} for one that comes as new. */
  private int codeKnown(Coder coder, Column column, int ruledOut) {
    guesses.makeOthers(column);
    if (column.prefersPalette()) {
      int token = guesser.fromPalette(coder, column, wanted.token, ruledOut);
      if (token != NONE) {
        return cameBy(Way.PALETTE, column, token);
      }
    }
    way = guesser.chooseWay(coder, column, wanted.way(column, guesses), ruledOut);
    return switch (way) {
      case Way.NEW -> NONE;
      case Way.KNOWN_HERE -> picker.pickHere(coder, column, column, wanted.token);
      case Way.KNOWN_ELSEWHERE -> picker.pickElsewhere(coder, column, wanted.token);
      default -> guesses.token(way);
    };
  }

  private int cameBy(int way, Column column, int token) {
    this.way = token == column.last ? way + Way.AGAIN : way;
    return token;
  }
}
