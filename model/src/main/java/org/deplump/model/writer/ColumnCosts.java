package org.deplump.model.writer;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.deplump.arith.Encoder;
import org.deplump.model.format.fields.Nesting;
import org.deplump.model.format.tokens.Ascii;
import org.deplump.model.writer.cut.Lexer;
import org.deplump.model.writer.cut.NestedCut;
import org.deplump.model.writer.cut.NestingLexer;
import org.deplump.model.writer.cut.Treatment;
import org.jspecify.annotations.Nullable;

/** Stands in for a lexer in a trial, and charges the bits between its calls to their columns. */
final class ColumnCosts extends Lexer {
  /** Any more columns are charged to none, which bounds the memory. */
  private static final int MAX_COLUMNS = 1 << 10;

  /** One column's account. */
  static final class Account {
    final int name;
    final @Nullable Account parent;

    /** Its values and their glue, with the fields that they are opened into. */
    double bits;

    int values;

    /** The bytes of the values that stayed whole. */
    int bytes;

    // How many of those look like random ids, and how many have parts.
    private int ids;
    private int divisible;

    private Account(int name, @Nullable Account parent) {
      this.name = name;
      this.parent = parent;
    }

    /** Adds to its bits, and to those of the columns that hold it. */
    void charge(double more) {
      for (Account account = this; account != null; account = account.parent) {
        account.bits += more;
      }
    }

    Treatment likelyTreatment() {
      return 2 * ids > values
          ? Treatment.ID
          : 2 * divisible > values ? Treatment.OPENED : Treatment.WHOLE;
    }
  }

  private final NestingLexer lexer;
  private final Encoder encoder;
  private final int middle;
  private final Map<Integer, Account> accounts = new LinkedHashMap<>();
  private @Nullable Account current;
  private double charged;
  private double learning;

  ColumnCosts(Sample sample, NestedCut cut, Encoder encoder) {
    super(sample.data(), sample.to());
    lexer = cut.lexer(sample.data(), sample.from(), sample.to());
    this.encoder = encoder;
    middle = sample.middle();
  }

  double totalBits() {
    return encoder.bits() - learning;
  }

  /** Returns the accounts, each after its parent. */
  Collection<Account> accounts() {
    return accounts.values();
  }

  @Override
  public boolean isId() {
    return lexer.isId();
  }

  @Override
  public void scan(int from) {
    double bits = encoder.bits();
    if (current != null) {
      current.charge(bits - charged);
    }
    charged = bits;
    lexer.scan(from);
    valueEnd = lexer.valueEnd();
    glueEnd = lexer.glueEnd();
    blank = lexer.blank();
    if (from < middle) {
      // A long field across the middle is judged with the second half.
      learning = bits;
    } else {
      count(from);
    }
  }

  /** A number has none, though it may have a sign, a point and quotes. */
  private boolean hasParts(int from) {
    int points = 0;
    for (int at = from + 2; at < valueEnd - 1; at++) {
      int symbol = data[at];
      if (!Ascii.isLetter(symbol)
          && !Ascii.isDigit(symbol)
          && symbol != ' '
          && (symbol != '.' || ++points > 1)) {
        return true;
      }
      if (symbol == ' ' && data[at - 1] != ' ' && data[at + 1] != ' ') {
        return true;
      }
    }
    return false;
  }

  private void count(int from) {
    Account account = accounts.get(lexer.column());
    if (account == null && accounts.size() < MAX_COLUMNS) {
      Account parent = accounts.get(lexer.parent());
      if (parent != null || lexer.parent() == 0) {
        account = new Account(lexer.column(), parent);
        accounts.put(account.name, account);
      }
    }
    if (account != null) {
      account.values += blank == Nesting.CLOSE ? 0 : 1;
      account.bytes += valueEnd - from;
      account.divisible += hasParts(from) ? 1 : 0;
      account.ids += Ids.looksRandom(data, from, valueEnd) ? 1 : 0;
    }
    current = account;
  }
}
