package org.deplump.model.format.planned;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.deplump.model.format.planned.Signals.NOTHING;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.deplump.arith.Encoder;
import org.deplump.model.format.bytes.ByteModels;
import org.deplump.model.format.bytes.quick.QuickSettings;
import org.deplump.model.format.planned.NumberPlan.Base;
import org.deplump.model.format.planned.SymbolPlan.Guess;
import org.deplump.model.format.tokens.BaseDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** One page may hand all the cells from some columns to others, and they are counted only once. */
class MovingTablesTest {
  /** Its cells take 16 MiB. */
  private static final Bounds BOUNDS = new Bounds(-1);

  @Test
  @Timeout(30)
  void theOldTablesGoBeforeTheNewOnesCome() throws Exception {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xmx22m",
                "-Xmn1m",
                "-cp",
                System.getProperty("java.class.path"),
                Mover.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);

    assertThat(child.waitFor()).as(output).isZero();
  }

  /** Gives all the cells to columns 2 and 3, and then to columns 0 and 1. */
  static final class Mover {
    private Mover() {}

    public static void main(String[] arguments) {
      Keys keys = new Keys(NOTHING, NOTHING, Keys.MAX_BITS);
      Plan large =
          new Plan(
              false,
              SymbolPlan.DEFAULT.withFirst(Guess.TABLE, keys).withSecond(Guess.TABLE, keys),
              NumberPlan.DEFAULT.withEstimate(List.of(), Base.KEYED, keys).withOdds(1, keys, 6));
      BaseDistribution base = new ByteModels(QuickSettings.FAST, 10, false).newModel().base();
      Encoder out = new Encoder();
      PlannedModel model = new Restarts(BOUNDS, base).code(out, false);
      model.codeFields(out, 2);
      for (int field = 1; field >= 0; field--) {
        SortedMap<Integer, Plan> plans = new TreeMap<>();
        for (int column = 0; column < 4; column++) {
          plans.put(column, column / 2 == field ? large : Plan.DEFAULT);
        }
        model.codeLength(out, 100, 100);
        model.codePlans(out, plans);
      }
    }
  }
}
