package org.deplump.model.spec;

import static org.deplump.model.spec.Limits.must;

import java.util.LinkedHashMap;
import java.util.Map;
import org.deplump.arith.Coder;
import org.deplump.model.format.fields.FieldSource;
import org.deplump.model.format.planned.PlannedCoder;
import org.deplump.model.format.tokens.BaseDistribution;

/**
 * Reads "The planned route" of docs/format.md in that page's words, and shares no code with the
 * product's reader. Each class of this package names its part of the page; this one is "Pages".
 */
final class PlainReader implements PlannedCoder {
  private final Limits limits;
  private final BaseDistribution base;
  private final Flag restart = new Flag();
  private Model model;
  private long credit;
  private long countdown;

  PlainReader(int halvings, BaseDistribution base) {
    this.base = base;
    limits = new Limits(halvings);
    model = new Model(limits);
    credit = 2L * limits.cells();
  }

  @Override
  public void code(Coder in, FieldSource.Factory cut, byte[] data, int from, int to) {
    for (int at = from; at < to; ) {
      for (byte value : page(in, to - at).bytes) {
        data[at++] = value;
      }
    }
  }

  Model model() {
    return model;
  }

  private Page page(Coder in, int rest) {
    if (model.pageBytes >= 1024 && restart.read(in)) {
      model = new Model(limits);
    }
    Page page = new Page(in, base, model.flag(in, "all") ? rest : 1 + (int) Steps.flat(in, rest));
    model.pageBytes += page.length;
    credit += 16L * page.length;
    if (model.flag(in, "more")) {
      model.addFields(1 + model.item(in, "fields"));
    }
    readPlans(in);
    if (!model.flag(in, "on")) {
      model.field = (int) Steps.flat(in, model.fields());
    }
    readCountdown(in);
    walk(page);
    return page;
  }

  private void readPlans(Coder in) {
    long count = model.item(in, "plans");
    must(count <= model.columns.size(), "the count of plans");
    Map<Column, PlanReader.Change> changes = new LinkedHashMap<>();
    for (long next = 0; changes.size() < count; next++) {
      next += model.item(in, "column");
      must(next < model.columns.size(), "a planned column");
      Column column = model.columns.get((int) next);
      PlanReader.Change change = new PlanReader(in, model, column.index).read(column.plan);
      credit -= 64 + change.plan().cells();
      must(credit >= 0, "the credit");
      changes.put(column, change);
    }
    changes.forEach(Column::follow);
    long cells = model.columns.stream().mapToLong(column -> column.plan.cells()).sum();
    must(cells <= limits.cells(), "the limit of cells");
  }

  private void readCountdown(Coder in) {
    countdown =
        model.flag(in, "none") ? Integer.MAX_VALUE : Steps.size(in, model.odds("countdowns"), 1);
    must(countdown <= Integer.MAX_VALUE, "a countdown");
  }

  private void walk(Page page) {
    for (int values = 1; page.left() > 0; values++) {
      must(values <= page.length, "the count of values");
      readToken(page, model.columns.get(2 * model.field));
      if (page.left() > 0) {
        Column glue = model.columns.get(2 * model.field + 1);
        readToken(page, glue);
        int successor = model.tokens.get(glue.last).successor();
        model.columns.get(2 * successor).signals[Column.ORIGIN] = model.field;
        model.field = successor;
      }
    }
  }

  private void readToken(Page page, Column column) {
    if (column.plan.steady() && countdown > 0) {
      countdown--;
      if (model.tokens.get(column.last).isShape()) {
        column.end(page, column.last);
      } else {
        page.output(model.textOf(column.last));
      }
      return;
    }
    if (column.plan.steady()) {
      readCountdown(page.in);
    }
    column.end(page, column.symbols.read(page));
  }
}
