package org.deplump.model.spec;

import static org.deplump.model.spec.Limits.must;

import java.util.List;
import java.util.OptionalLong;
import org.deplump.arith.Coder;

/** The forms and successors of a column's strange "Symbols". */
final class StrangeTokens {
  private final Model model;
  private final Column column;
  private final Odds formsAfterStep;
  private final Odds formsOtherwise;
  private final Odds ages;
  private final KeyedOdds steps;
  private int lastForm;
  private int lastStep;

  StrangeTokens(Model model, Column column) {
    this.model = model;
    this.column = column;
    formsAfterStep = new Odds(model.entries, 16, null);
    formsOtherwise = new Odds(model.entries, 16, null);
    ages = new Odds(model.entries, Odds.USUAL_MEMORY, model.odds("ages"));
    steps = new KeyedOdds(model.entries, 1, Odds.USUAL_MEMORY);
  }

  int form(Coder in) {
    lastForm = (lastForm == 1 ? formsAfterStep : formsOtherwise).read(in, 6);
    return lastForm;
  }

  int token(Page page, int form) {
    return switch (form) {
      case 0 -> model.existing(model.newest() - Steps.size(page.in, ages, 1));
      case 1 -> byStep(page.in);
      case 2 -> model.addToken(page.spell(column.index), false, OptionalLong.empty());
      case 3, 4 -> copied(page.in, form == 4);
      default -> filled(page);
    };
  }

  int withSuccessor(Coder in, int form, int token) {
    if (column.index % 2 == 0 || (form <= 1 && model.flag(in, "same"))) {
      return token;
    }
    Token led = model.tokens.get(token).leadingTo(successor(in));
    if (form <= 1) {
      return model.add(led);
    }
    model.tokens.set(token, led);
    return token;
  }

  private int byStep(Coder in) {
    lastStep = steps.slot(lastStep < 0 ? 1 : 0).read(in, 65) - 32;
    return model.existing(column.last + lastStep);
  }

  private int copied(Coder in, boolean isShape) {
    List<Byte> text = new Copies(in, model, column).read();
    must(!isShape || text.size() <= 255, "a shape's length");
    return model.addToken(text, isShape, OptionalLong.empty());
  }

  private int filled(Page page) {
    int shape = column.shapes.read(page);
    must(model.tokens.get(shape).isShape(), "a kept number's shape");
    Column.Filled filled = column.fill(page, shape);
    return model.addToken(filled.text(), false, filled.number());
  }

  private int successor(Coder in) {
    int successor;
    if (model.flag(in, "next")) {
      successor = model.highestSuccessor + 1;
    } else if (model.flag(in, "before")) {
      successor = model.tokens.get(column.last).successor();
    } else {
      successor = model.odds("successors").read(in, model.fields());
    }
    must(successor < model.fields(), "a successor");
    model.highestSuccessor = Math.max(model.highestSuccessor, successor);
    return successor;
  }
}
