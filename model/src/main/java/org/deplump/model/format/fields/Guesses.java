package org.deplump.model.format.fields;

import static org.deplump.model.format.tokens.Vocabulary.NONE;

import org.deplump.model.format.fields.mixer.RunModel;
import org.deplump.model.format.learn.Hashes;
import org.deplump.model.format.tokens.Vocabulary;

/** The ways to guess a token, and what a column's best few make of the next one. */
final class Guesses {
  static final int MAX_RANKS = 6;

  static final int LAST = 0;
  static final int LONG_MATCH = 1;
  static final int RECENT_MATCH = 2;
  static final int SECOND_LAST = 3;

  /** What came after the column's last token the time before. */
  static final int FOLLOWER = 4;

  /** What came with the present tokens of the first two partners. */
  static final int PAIRED = 5;

  /** From here, a copy of the token one field back, two fields back, and so on. */
  private static final int COPY = 6;

  /** From here, what came the last time with the token one back, two back, and so on. */
  private static final int COMPANION = 22;

  /**
   * From here, the second edition has other guesses in place of the furthest companions. First,
   * what came one, two or three fields before that many fields back, for a list that comes again
   * reversed.
   */
  private static final int BACKWARD = 53;

  /** Then a copy of the line's first field, its second, and so on. */
  private static final int ANCHORED = 56;

  private static final long FIRST_RANKING =
      GuessRanking.inOrder(RECENT_MATCH, LAST, LONG_MATCH, COMPANION + 1, COPY, FOLLOWER);
  private static final long FIRST_PARTNERS =
      GuessRanking.inOrder(COMPANION + 1, COMPANION, COMPANION + 3);

  private static final int RUN_BITS = 2;
  private static final int MAX_RUN = (1 << RUN_BITS) - 1;

  /** So many ranks have their runs of right guesses kept in the history. */
  private static final int MARKED_RANKS = 4;

  private static final int PAIR_CHECK = -1 << (Vocabulary.TOKEN_BITS + RUN_BITS);

  private static final int PAIRS = 1 << 19;

  /** A younger column keeps its first ranking, and needs no memory for scores. */
  private static final int RANKING_AGE = 4;

  private final TokenHistory history;
  private final TokenMatchModel matches;
  private final ColumnTokenIndex columnTokens;
  private final int companionsEnd;
  private final int ranks;
  private final int partners;
  private final int[] tokens = new int[MAX_RANKS];
  private final int[] trusts = new int[MAX_RANKS];

  /** By a hash of two partners' tokens: {@code | check:8 | run:2 | token:22 |}. */
  private final int[] pairs;

  /** How many ranks have guessed the present token. */
  private int made;

  Guesses(
      TokenHistory history,
      TokenMatchModel matches,
      ColumnTokenIndex columnTokens,
      FieldSettings settings) {
    this.history = history;
    this.matches = matches;
    this.columnTokens = columnTokens;
    companionsEnd = settings.looksFurther() ? BACKWARD : Long.SIZE;
    ranks = settings.guesses();
    partners = settings.partners();
    pairs = new int[settings.isThorough() ? PAIRS : 0];
  }

  static long memoryNeeded(FieldSettings settings) {
    return settings.isThorough() ? (long) Integer.BYTES * PAIRS : 0;
  }

  static GuessRanking firstRanking() {
    return new GuessRanking(FIRST_RANKING);
  }

  static GuessRanking firstPartners() {
    return new GuessRanking(FIRST_PARTNERS);
  }

  static int companionDistance(int guess) {
    return guess - COMPANION + 1;
  }

  /** Leaves out a guess's distance, so that columns can share what they learn of it. */
  static int family(int guess) {
    return guess < COPY ? guess : guess < COMPANION ? COPY : COPY + 1;
  }

  int ranks() {
    return ranks;
  }

  int token(int rank) {
    return tokens[rank];
  }

  /** Returns a class below 16 of how far to trust a guess. */
  int trust(int rank) {
    return trusts[rank];
  }

  /** Returns a guess's token, or {@code NONE}. */
  int find(Column column, int guess) {
    return TokenHistory.tokenOf(findStep(column, guess));
  }

  /** Returns that token with the marks that came with it, as the history packs them. */
  private int findStep(Column column, int guess) {
    if (guess >= companionsEnd) {
      return guess < ANCHORED
          ? history.backward(2 * (guess - BACKWARD + 1))
          : history.inLine(2 * (guess - ANCHORED));
    } else if (guess >= COMPANION) {
      return history.companion(companionDistance(guess));
    }
    return switch (guess) {
      case LAST -> column.last();
      case LONG_MATCH -> matches.longMatch();
      case RECENT_MATCH -> matches.recentMatch();
      case SECOND_LAST -> column.second();
      case FOLLOWER -> columnTokens.follower(column);
      case PAIRED -> pairs.length == 0 ? NONE : findPaired(pairHash(column));
      default -> history.back(2 * (guess - COPY + 1));
    };
  }

  /** Makes a column's first guess, and returns its token. */
  int makeFirst(Column column) {
    made = 0;
    makeNext(column);
    return tokens[0];
  }

  void makeOthers(Column column) {
    while (made < ranks) {
      makeNext(column);
    }
  }

  boolean madeAll() {
    return made == ranks;
  }

  /** Returns the first rank that guessed {@code token}, or {@link #MAX_RANKS}. */
  int firstFor(int token) {
    int first = MAX_RANKS;
    for (int rank = ranks - 1; rank >= 0; rank--) {
      first += (rank - first) & -same(tokens[rank], token);
    }
    return first;
  }

  /** Records which guesses were right, and returns marks for the history. */
  int learn(Column column, int token) {
    int hits = 0;
    int runs = 0;
    for (int rank = 0; rank < made; rank++) {
      int hit = same(tokens[rank], token);
      hits |= hit << (4 * rank);
      runs |= (Math.min((trusts[rank] & MAX_RUN) + 1, MAX_RUN) & -hit) << (RUN_BITS * rank);
    }
    column.scoreGuesses(hits);
    if (pairs.length > 0) {
      int hash = pairHash(column);
      int step = findPaired(hash);
      int run =
          TokenHistory.tokenOf(step) == token
              ? Math.min(TokenHistory.marksOf(step) + 1, MAX_RUN)
              : 0;
      pairs[hash & (PAIRS - 1)] = (hash & PAIR_CHECK) | TokenHistory.step(token, run);
    }
    return runs & ((1 << (RUN_BITS * MARKED_RANKS)) - 1);
  }

  /** Lets a column rank every guess by the token that came, and tells if its own were right. */
  boolean audit(Column column, int token) {
    long hits = 0;
    for (int guess = 0; guess < Long.SIZE; guess++) {
      hits |= (long) same(find(column, guess), token) << guess;
    }
    long own = 0;
    for (int rank = 0; rank < ranks; rank++) {
      own |= 1L << column.guesses.get(rank);
    }
    if (column.age() >= RANKING_AGE) {
      column.guesses.audit(hits, ranks);
      column.partners.audit(hits & (-1L << COMPANION) & (-1L >>> -companionsEnd), partners);
    }
    return (hits & own) != 0;
  }

  private void makeNext(Column column) {
    int guess = column.guesses.get(made);
    int step = findStep(column, guess);
    tokens[made] = TokenHistory.tokenOf(step);
    trusts[made] = trust(column, guess, made, TokenHistory.marksOf(step));
    made++;
  }

  private int trust(Column column, int guess, int rank, int marks) {
    if (guess >= companionsEnd) {
      return Integer.bitCount(column.record(rank));
    } else if (guess >= COMPANION) {
      int age = Math.min(Math.max(0, history.companionAge(companionDistance(guess)) - 5) / 3, 3);
      return age << RUN_BITS | ((marks >> (RUN_BITS * rank)) & MAX_RUN);
    }
    return switch (guess) {
      case LAST -> Math.min(RunModel.lengthClass(column.repeatRun()), 15);
      case LONG_MATCH -> matches.longTrust();
      case RECENT_MATCH -> Math.min(matches.recentRun(), 15);
      case PAIRED -> marks & MAX_RUN;
      default -> 0;
    };
  }

  private int pairHash(Column column) {
    return Hashes.of(column.context(0, history.partner(column, 0)), history.partner(column, 1));
  }

  private int findPaired(int hash) {
    int pair = pairs[hash & (PAIRS - 1)] ^ (hash & PAIR_CHECK);

    return (pair & PAIR_CHECK) == 0 ? pair : NONE;
  }

  /** Is 1 or 0 by arithmetic, since a branch here would often be mispredicted. */
  private static int same(int one, int other) {
    return (((one ^ other) & Integer.MAX_VALUE) - 1) >>> 31;
  }
}
