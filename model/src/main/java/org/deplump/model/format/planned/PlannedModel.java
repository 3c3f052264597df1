package org.deplump.model.format.planned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import org.deplump.arith.Coder;
import org.deplump.model.format.core.DamagedCode;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.planned.PlanCoder.Item;
import org.deplump.model.format.tokens.BaseDistribution;

/** What a writer and a reader both hold, from one restart to the next, and the steps they share. */
public final class PlannedModel {
  // How many hits for each entry most odds remember, and those that follow a writer's habits.
  static final int MEMORY = 64;
  static final int SHORT_MEMORY = 16;

  /** Ends a token that the byte model spells. */
  private static final int END_OF_TEXT = '\n';

  // The contexts of its own flags.
  private static final int MORE_FIELDS = 0;
  private static final int TAKES_ALL = 1;
  private static final int GOES_ON = 2;
  private static final int NO_EXCEPTION = 3;
  private static final int SAME_SUCCESSOR = 4;
  private static final int NEXT_FIELD = 5;
  private static final int AS_BEFORE = 6;
  private static final int FLAGS = 7;

  private final Bounds bounds;
  private final MemoryAccount memory;
  private final BaseDistribution base;
  private final Credit credit;
  private final Commons commons;
  private final Tokens tokens;
  private final CopiedText copies;
  private final PlanCoder plans;
  private final Quota cells;
  private final Flags flags = new Flags(FLAGS);
  private final Odds countdowns;
  private final Odds successors;
  private final byte[] spelled = new byte[Tokens.MAX_LENGTH];
  private Column[] columns = {};

  /** The highest field that a token has led to. */
  private int reached;

  /** The field that the walk has come to. */
  private int field;

  /** Of all its pages, the one in hand included. */
  private long bytes;

  /** That page's length, until the byte model has been told of it. */
  private int unannounced;

  PlannedModel(Bounds bounds, BaseDistribution base, Credit credit, MemoryAccount memory) {
    memory.charge(Bounds.FIXED_BYTES);
    this.bounds = bounds;
    this.base = base;
    this.credit = credit;
    this.memory = memory;
    commons = new Commons(new Signals(2 * bounds.fields()), bounds, memory);
    tokens = new Tokens(bounds, memory);
    copies = new CopiedText(tokens, new StepPlaces(bounds, memory), commons.entries);
    plans = new PlanCoder(commons.entries);
    cells = new Quota(bounds.cells(), Integer.BYTES, memory);
    countdowns = new Odds(commons.entries, null, MEMORY);
    successors = new Odds(commons.entries, null, MEMORY);
    addFields(1);
  }

  public Tokens tokens() {
    return tokens;
  }

  public Credit credit() {
    return credit;
  }

  /** Returns the account that is cleared when it is dropped. */
  public MemoryAccount memory() {
    return memory;
  }

  public long bytes() {
    return bytes;
  }

  /** Returns how many cells the plans in force leave. */
  public int cellsLeft() {
    return cells.left();
  }

  /** Tells whether the odds or the lists of known tokens have stopped growing for lack of room. */
  public boolean isCramped() {
    return commons.entries.left() == 0 || commons.known.left() == 0;
  }

  public CopiedText copies() {
    return copies;
  }

  /** Returns all the columns, in an array that the next news may replace. */
  public Column[] columns() {
    return columns;
  }

  /** Codes how many fields there now are. They never get fewer. */
  public void codeFields(Coder coder, int fields) {
    int known = columns.length / 2;
    if (flags.code(coder, MORE_FIELDS, fields > known)) {
      int more =
          1 + plans.count(coder, Item.FIELDS, fields - known - 1, bounds.fields() - known - 1);
      addFields(more);
    }
  }

  /**
   * Codes the plans that change.
   *
   * @param changes by column; a decoder's are empty
   */
  public void codePlans(Coder coder, SortedMap<Integer, Plan> changes) {
    int count = plans.count(coder, Item.PLANS, changes.size(), columns.length);
    List<Plan> coded = new ArrayList<>();
    List<Column> changed = new ArrayList<>();
    for (int number = 0; coded.size() < count; number++) {
      int wanted = coder.isDecoder() ? number : changes.tailMap(number).firstKey();
      number += plans.count(coder, Item.COLUMN, wanted - number, columns.length - 1 - number);
      Plan old = columns[number].plan();
      coded.add(plans.code(coder, changes.getOrDefault(number, old), old, number, columns.length));
      changed.add(columns[number]);
      cells.giveBack(old.cells());
    }
    // The cells are counted once, so no new table may stand beside one that it replaces.
    for (int index = 0; index < count; index++) {
      changed.get(index).shed(coded.get(index));
    }
    for (int index = 0; index < count; index++) {
      credit.spend(Credit.PLAN + coded.get(index).cells());
      if (!cells.take(coded.get(index).cells())) {
        throw new DamagedCode("the plans' tables are too large");
      }
      changed.get(index).follow(coded.get(index));
    }
  }

  /** Begins a page with its length in bytes, from 1 to {@code most}. */
  public int codeLength(Coder coder, int length, int most) {
    unannounced =
        flags.code(coder, TAKES_ALL, length == most)
            ? most
            : 1 + (int) Flat.below(coder, length - 1, most);
    bytes += unannounced;
    credit.earn(unannounced);
    return unannounced;
  }

  /** Codes the field in which a page starts. */
  public int codeStart(Coder coder, int start) {
    if (!flags.code(coder, GOES_ON, start == field)) {
      field = (int) Flat.below(coder, start, columns.length / 2);
    }
    return field;
  }

  /** Codes how many steady tokens repeat before one is coded, or the greatest int for all. */
  public int codeCountdown(Coder coder, int count) {
    return flags.code(coder, NO_EXCEPTION, count == Integer.MAX_VALUE)
        ? Integer.MAX_VALUE
        : DamagedCode.atMost(Integer.MAX_VALUE, Flat.size(coder, countdowns, 1, count), "a count");
  }

  /** Walks on to the field that some glue leads to. */
  public void pass(int successor) {
    commons.signals.setKey(Signals.source(2 * successor, Signals.ORIGIN), field);
    field = successor;
  }

  /** Codes where some glue leads that is new to its column, and returns the token that does so. */
  public int codeSuccessor(Coder coder, Column column, int token, boolean isNew, int successor) {
    int former = Tokens.successor(tokens.entry(token));
    if (!isNew && flags.code(coder, SAME_SUCCESSOR, successor == former)) {
      return token;
    }
    int before = Tokens.successor(column.entry());
    if (flags.code(coder, NEXT_FIELD, successor == reached + 1)) {
      successor = reached + 1;
    } else if (flags.code(coder, AS_BEFORE, successor == before)) {
      successor = before;
    } else {
      successor = successors.code(coder, successor, columns.length / 2);
    }
    reached = Math.max(reached, DamagedCode.atMost(columns.length / 2 - 1, successor, "a field"));
    if (!isNew) {
      return tokens.addVariant(token, successor);
    }
    tokens.leadTo(successor);
    return token;
  }

  /**
   * Codes a text by the byte model, leaves it at the end of the tokens' texts, and returns its
   * length. A writer has put it there already.
   *
   * @param room the bytes that are left in the page
   */
  public int spell(Coder coder, Column column, int length, int room) {
    if (unannounced > 0) {
      // Only now, since it makes the byte model's tables grow.
      base.open(unannounced);
      unannounced = 0;
    }
    byte[] text = tokens.open();
    System.arraycopy(text, tokens.textEnd(), spelled, 0, length);
    base.show(0x80 | Signals.topBits(Signals.hash(0, column.number()), 7), room);
    length = base.spell(coder, spelled, length, Tokens.MAX_LENGTH, END_OF_TEXT);
    System.arraycopy(spelled, 0, text, tokens.textEnd(), length);
    return length;
  }

  private void addFields(int count) {
    memory.charge((long) Bounds.FIELD_BYTES * count);
    int known = columns.length;
    columns = Arrays.copyOf(columns, known + 2 * count);
    for (int number = known; number < columns.length; number++) {
      columns[number] = new Column(number, commons);
    }
  }
}
