package org.deplump;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.deplump.model.Level;
import org.deplump.model.ModelSpec;
import org.deplump.support.Fixtures;
import org.deplump.testing.Drifts;
import org.deplump.testing.Forms;
import org.deplump.testing.Lines;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A choice that the data has outgrown must not be kept. The byte model alone is the measure. */
@Tag("slow")
@net.jqwik.api.Tag("slow")
class NoCliffsTest {
  private static final int LENGTH = 2_000_000;

  @ParameterizedTest
  @EnumSource
  void idsThatStopBeingRandom(Level level) {
    assertNearTheByteModel(level, Drifts.idsThatSettle(LENGTH, 1));
    assertNearTheByteModel(level, Drifts.idsThatReturn(LENGTH, 1));
  }

  @Test
  void textThatArrivesAfterThePlansAreMadeIsSpelled() {
    byte[] data = Drifts.pathsThatArrive(3 * LENGTH, 1);

    // Release 1.1's level has the field model, and no plans.
    assertThat(size(Level.DEFAULT, data))
        .isLessThan(1.12 * size(ModelSpec.parse("default-1.1"), data));
  }

  @ParameterizedTest
  @EnumSource(names = {"FAST", "DEFAULT"})
  void moreKindsOfDataThanThePlannerCanAffordCostAboutWhatTheyDoApart(Level level) {
    byte[][] parts = {
      Lines.json(LENGTH, false, 1),
      Lines.log(LENGTH, 2),
      Lines.dump(LENGTH, 3),
      Forms.of("elements", 8000, 4),
      Lines.table(LENGTH, ';', 5),
      Drifts.timetable(LENGTH, 6),
      Forms.of("csv", 30_000, 7)
    };
    double apart = Arrays.stream(parts).mapToDouble(part -> size(level, part)).sum();

    assertThat(size(level, Fixtures.join(parts))).isLessThan(1.08 * apart);
  }

  @Property(seed = "1", tries = 9, shrinking = ShrinkingMode.OFF)
  void columnsThatChangeTheirNature(@ForAll long seed, @ForAll Level level) {
    assertNearTheByteModel(level, Drifts.table(LENGTH, seed));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aHigherLevelIsHardlyLarger(int seed) {
    byte[] data = Drifts.timetable(LENGTH, seed);

    assertThat(size(Level.BEST, data)).isLessThan(1.03 * size(Level.DEFAULT, data));
    assertThat(size(Level.DEFAULT, data)).isLessThan(1.03 * size(Level.FAST, data));
  }

  private static void assertNearTheByteModel(Level level, byte[] data) {
    // Release 1.0's levels have no other.
    assertThat(size(level, data)).isLessThan(1.15 * size(ModelSpec.parse(level + "-1.0"), data));
  }

  private static double size(ModelSpec spec, byte[] data) {
    return Deplump.compress(data, DeplumpOptions.defaults().withModel(spec)).length;
  }
}
