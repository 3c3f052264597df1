package org.deplump.model.writer.pages;

import java.util.SortedMap;
import java.util.TreeMap;
import org.deplump.arith.Coder;
import org.deplump.model.format.planned.Column;
import org.deplump.model.format.planned.Credit;
import org.deplump.model.format.planned.Plan;
import org.deplump.model.format.planned.PlannedModel;
import org.deplump.model.writer.pages.PageSurvey.Trail;

/** Codes one page: its news, and then its tokens. */
final class PageWriter {
  /** A column becomes steady if it changes once in so many tokens, and stops at twice the rate. */
  private static final int STEADY_RUN = 400;

  /** The first and the last token of a block may be clipped, which is not the column's fault. */
  private static final int FORGIVEN_CHANGES = 3;

  private static final int MIN_STEADY_TOKENS = 256;

  private final Coder coder;
  private final TokenWriter writer;
  private final PlannedModel model;
  private final Scheme scheme;
  private final Fields fields;
  private final int first;
  private final int last;
  private final Column[] columns;
  private final PageSurvey survey;

  /**
   * Begins a page of the steps from {@code from} up to {@code to}.
   *
   * @param room the bytes that are left in the block
   */
  PageWriter(
      Coder coder, TokenWriter writer, Scheme scheme, Fields fields, int from, int to, int room) {
    this.coder = coder;
    this.writer = writer;
    this.scheme = scheme;
    this.fields = fields;
    model = writer.model();
    first = 2 * from;
    // A reader stops as soon as it has all the bytes.
    last = fields.length(2 * to - 1) == 0 ? 2 * to - 1 : 2 * to;
    model.codeLength(coder, fields.start(last) - fields.start(first), room);
    model.codeFields(coder, scheme.layout().size());
    columns = model.columns();
    survey = new PageSurvey(fields, first, last, scheme, model);
  }

  void write() {
    double before = coder.bits();
    model.codePlans(coder, newPlans());
    scheme.chargePlans(coder.bits() - before);
    model.codeStart(coder, fields.field(first / 2));
    model.codeCountdown(coder, countdownFrom(first));
    for (int token = first; token < last; token++) {
      Column column = columns[fields.column(token)];
      boolean isSteady = column.isSteady() && survey.repeats(token);
      if (!isSteady || survey.isNumber(token)) {
        write(column, token, isSteady);
      }
      if (column.isGlue()) {
        model.pass(fields.successor(token));
      }
      coder.endBytes(fields.length(token));
    }
    for (Trail trail : survey.trails()) {
      scheme.charge(trail.column.number(), 0, trail.count, 0);
    }
  }

  private void write(Column column, int token, boolean isSteady) {
    double bits = coder.bits();
    int newBytes = writer.newBytes();
    if (isSteady) {
      long number = column.codeNumber(coder, column.token(), column.entry(), survey.number(token));
      column.took(column.token(), column.entry(), number);
    } else if (survey.repeats(token)) {
      writer.codeAgain(coder, column, survey.number(token));
    } else {
      writeChange(column, token);
    }
    scheme.charge(column.number(), coder.bits() - bits, 0, writer.newBytes() - newBytes);
  }

  private void writeChange(Column column, int token) {
    if (column.isSteady()) {
      model.codeCountdown(coder, countdownFrom(token + 1));
    }
    ColumnPlan plan = scheme.plan(column.number());
    if (survey.isNumber(token)) {
      writer.codeNumber(coder, column, plan.style(), fields, token);
    } else {
      writer.codeText(coder, column, plan, fields, token, fields.start(last) - fields.start(token));
    }
  }

  private int countdownFrom(int start) {
    int count = 0;
    for (int token = start; token < last; token++) {
      if (columns[fields.column(token)].isSteady()) {
        if (!survey.repeats(token)) {
          return count;
        }
        count++;
      }
    }
    return Integer.MAX_VALUE;
  }

  /** Returns the plans that differ from the model's, as far as there are cells and credit. */
  @SuppressWarnings("ReferenceEquality") // A part that is kept is the same object.
  private SortedMap<Integer, Plan> newPlans() {
    SortedMap<Integer, Plan> changes = new TreeMap<>();
    long credit = model.credit().left();
    int cells = model.cellsLeft();
    for (Trail trail : survey.trails()) {
      Plan old = trail.column.plan();
      ColumnPlan said = writer.said(trail.column);
      boolean sameSymbols = trail.plan.symbols() == said.symbols();
      boolean sameNumbers = trail.plan.numbers() == said.numbers();
      Plan plan =
          new Plan(
              isSteady(trail),
              sameSymbols ? old.symbols() : trail.plan.symbols(),
              sameNumbers ? old.numbers() : trail.plan.numbers());
      boolean differs = plan.steady() != old.steady() || !sameSymbols || !sameNumbers;
      if (differs && plan.cells() - old.cells() <= cells && Credit.PLAN + plan.cells() <= credit) {
        changes.put(trail.column.number(), plan);
        writer.say(trail.column, trail.plan);
        cells -= plan.cells() - old.cells();
        credit -= Credit.PLAN + plan.cells();
      }
    }
    return changes;
  }

  private static boolean isSteady(Trail trail) {
    long changes = Math.max(0, trail.changes - FORGIVEN_CHANGES);
    return trail.column.isSteady()
        ? changes * STEADY_RUN <= 2L * trail.count
        : changes * STEADY_RUN <= trail.count && trail.count >= MIN_STEADY_TOKENS;
  }
}
