package org.deplump.model.format.planned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.deplump.model.format.planned.Signals.NOTHING;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.deplump.arith.Decoder;
import org.deplump.arith.Encoder;
import org.deplump.model.format.bytes.ByteModels;
import org.deplump.model.format.bytes.quick.QuickSettings;
import org.deplump.model.format.core.DamagedCode;
import org.deplump.model.format.fields.FieldSource;
import org.deplump.model.format.planned.Column.Form;
import org.deplump.model.format.planned.NumberPlan.Base;
import org.deplump.model.format.planned.NumberPlan.Term;
import org.deplump.model.format.planned.SymbolPlan.Guess;
import org.deplump.model.format.tokens.BaseDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each code is sound up to one lie, which the reader must name. */
@Timeout(10)
class LyingCodeTest {
  private static final Bounds BOUNDS = new Bounds(4);
  private static final int PAGE = 1000;

  /** Writes a page from after its length. The steps that check a value do so once it is coded. */
  private interface Lie extends BiConsumer<PlannedModel, Encoder> {}

  static Stream<Arguments> lies() {
    SymbolPlan symbols = SymbolPlan.DEFAULT;
    return Stream.of(
        lie("a number in a plan", (model, out) -> model.codeFields(out, 1_000_000)),
        lie("a column in a plan", plan(withTerm(new Term(2, 1, 1)))),
        lie("a column in a plan", plan(withTerm(new Term(-1, 1, 1)))),
        lie("divides by zero", plan(withTerm(new Term(0, 1, 0)))),
        lie("divides by zero", plan(new Plan(false, symbols, NumberPlan.DEFAULT.withUnit(0)))),
        lie("a number in a plan", plan(withFirst(Guess.TABLE, new Keys(NOTHING, NOTHING, 30)))),
        lie("tables are too large", plan(withFirst(Guess.TABLE, new Keys(NOTHING, NOTHING, 17)))),
        lie(
            "is no token",
            plan(withFirst(Guess.COPY, new Keys(Signals.source(0, Signals.SIZE), 0, 0)))),
        lie(
            "a token",
            token(Form.EARLIER, (model, out) -> value(model).codeEarlier(out, -5, model.tokens()))),
        lie(
            "a token",
            token(Form.NEARBY, (model, out) -> value(model).codeNearby(out, -1, model.tokens()))),
        lie("a copy's start", token(Form.COPIED, copy(CopiedText.OF_BYTES, 7, 1))),
        lie("a copy's start", token(Form.COPIED, copy(CopiedText.OF_TOKEN, 7, 1))),
        lie("a copy's start", token(Form.COPIED, copy(CopiedText.OF_STEP, 0, 1))),
        lie("a copy's length", token(Form.COPIED, copy(CopiedText.OF_BYTES, 0, 1 << 30))),
        lie("passes the end of its page", token(Form.COPIED, copy(CopiedText.OF_BYTES, 0, PAGE))),
        lie("a shape's length", token(Form.SHAPE, copy(CopiedText.OF_BYTES, 0, Shapes.MAX_LENGTH))),
        lie("more fields than bytes", LyingCodeTest::nothingForEver));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("lies")
  void theReaderRefusesIt(String fault, Lie lie) {
    Encoder out = new Encoder();
    PlannedModel model = new Restarts(BOUNDS, base()).code(out, false);
    model.codeLength(out, PAGE, PAGE);
    try {
      lie.accept(model, out);
    } catch (DamagedCode refusedByTheWriterToo) {
      assertThat(refusedByTheWriterToo).hasMessageContaining(fault);
    }

    assertRefused(out, fault, PAGE);
  }

  @Test
  void pagesOfOneByteCannotBuyLargeTablesForEver() {
    Encoder out = new Encoder();
    Restarts restarts = new Restarts(BOUNDS, base());
    assertThatThrownBy(
            () -> {
              for (int page = 0; page < PAGE; page++) {
                PlannedModel model = restarts.code(out, false);
                model.codeLength(out, 1, PAGE - page);
                plan(withFirst(Guess.TABLE, new Keys(NOTHING, NOTHING, 14 + page % 2)))
                    .accept(model, out);
                writeByte(model, out);
              }
            })
        .isInstanceOf(DamagedCode.class);

    assertRefused(out, "change too often", PAGE);
  }

  private static void assertRefused(Encoder out, String fault, int length) {
    byte[] code = out.finish();
    PlannedReader reader = new PlannedReader(BOUNDS, base());
    Decoder in = new Decoder(code, 0, code.length);
    assertThatThrownBy(() -> reader.code(in, FieldSource.NONE, new byte[length], 0, length))
        .isInstanceOf(DamagedCode.class)
        .hasMessageContaining(fault);
  }

  private static void writeByte(PlannedModel model, Encoder out) {
    model.codeStart(out, 0);
    model.codeCountdown(out, Integer.MAX_VALUE);
    Column column = value(model);
    column.symbols().guess(out, Tokens.NONE);
    column.symbols().pick(out, Tokens.NONE);
    column.codeForm(out, Form.COPIED);
    model.copies().codeStep(out, CopiedText.contextAtStart(0), 0);
    model.copies().codeStep(out, CopiedText.contextAfter(0, false), CopiedText.END);
    int token = model.tokens().close(1);
    column.symbols().add(token);
    column.symbols().learn(token);
    column.took(token, model.tokens());
  }

  /** Both columns are steady, and their tokens empty. */
  private static void nothingForEver(PlannedModel model, Encoder out) {
    Plan steady = new Plan(true, SymbolPlan.DEFAULT, NumberPlan.DEFAULT);
    model.codeFields(out, 1);
    model.codePlans(out, new TreeMap<>(Map.of(0, steady, 1, steady)));
    model.codeStart(out, 0);
    model.codeCountdown(out, Integer.MAX_VALUE);
  }

  private static Lie plan(Plan plan) {
    return (model, out) -> {
      model.codeFields(out, 1);
      model.codePlans(out, new TreeMap<>(Map.of(0, plan)));
    };
  }

  private static Lie token(Form form, Lie rest) {
    return (model, out) -> {
      plan(Plan.DEFAULT).accept(model, out);
      model.codeStart(out, 0);
      model.codeCountdown(out, Integer.MAX_VALUE);
      value(model).codeForm(out, form);
      rest.accept(model, out);
    };
  }

  /** Takes the distance and the length as they are coded, less one. */
  private static Lie copy(int kind, int distance, int length) {
    return (model, out) -> {
      model.copies().codeStep(out, CopiedText.contextAtStart(0), kind);
      model.copies().codeDistance(out, kind, distance);
      model.copies().codeLength(out, kind, length);
      model.copies().codeStep(out, CopiedText.contextAfter(0, true), CopiedText.END);
    };
  }

  private static Plan withTerm(Term term) {
    return new Plan(
        false,
        SymbolPlan.DEFAULT,
        NumberPlan.DEFAULT.withEstimate(List.of(term), Base.ZERO, Keys.NONE));
  }

  private static Plan withFirst(Guess guess, Keys keys) {
    return new Plan(false, SymbolPlan.DEFAULT.withFirst(guess, keys), NumberPlan.DEFAULT);
  }

  private static Arguments lie(String fault, Lie lie) {
    return Arguments.of(fault, lie);
  }

  private static Column value(PlannedModel model) {
    return model.columns()[0];
  }

  private static BaseDistribution base() {
    return new ByteModels(QuickSettings.FAST, 10, false).newModel().base();
  }
}
