package org.deplump.golden;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.deplump.model.Level;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.format.core.Recipe;
import org.deplump.support.Fixtures;
import org.deplump.testing.Drifts;
import org.deplump.testing.Lines;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The golden files of model kind 5, from the real writer. They must restore for ever, but need not
 * be what it makes today. {@code GoldenChoicesTest} in the model has plans that were made at
 * random.
 */
@Tag("long")
class GoldenPlansTest {
  private static final int SEGMENT = 16 << 20;

  /** Long enough for plans. */
  private static final int LENGTH = 1_100_000;

  @ParameterizedTest
  @EnumSource
  void aTimetableAtEachLevel(Level level) throws Exception {
    check("timetable-" + level, Recipes.of(level), Drifts.timetable(LENGTH, 1));
  }

  @Test
  void aLogWithNumbersIdsAndText() throws Exception {
    check("log", Recipes.of(Level.FAST), Lines.log(LENGTH, 1));
  }

  @Test
  void aSmallModelThatStartsAgainAndIsReplaced() throws Exception {
    byte[] input =
        Fixtures.join(
            Lines.json(LENGTH, false, 2), Inputs.wrapped(100_000), Drifts.timetable(LENGTH, 2));
    check("fitted", Recipes.read(HexFormat.of().parseHex("0501050040")), input);
  }

  private static void check(String name, Recipe recipe, byte[] input) throws IOException {
    String file = "planned-" + name + ".dpl";
    Golden.add(file, () -> Golden.write(input, recipe, SEGMENT, List.of()));
    Golden.checkRestores(file, input, List.of());
  }
}
