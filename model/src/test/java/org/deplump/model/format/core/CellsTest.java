package org.deplump.model.format.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
  /** The largest count overflows the log of writes. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5000, 1_100_000})
  void resetUndoesAnyNumberOfWrites(int writes) {
    Cells original = numbered(64);
    Cells copy = new Cells(1);
    Random random = new Random(1);
    for (int round = 0; round < 3; round++) {
      copy.resetTo(original);
      assertThat(values(copy)).isEqualTo(values(numbered(64)));
      for (int i = 0; i < writes; i++) {
        copy.set(random.nextInt(64), random.nextInt());
      }
    }
  }

  @Test
  void aHashFindsItsValueAfterGrowthAndResetShrinksAgain() {
    Cells original = numbered(16);
    Cells copy = new Cells(1);
    copy.resetTo(original);
    copy.repeatTo(128);
    for (int hash = -200; hash < 200; hash++) {
      assertThat(copy.get(copy.indexOf(hash))).isEqualTo(original.get(original.indexOf(hash)));
    }
    copy.resetTo(original);
    assertThat(values(copy)).isEqualTo(values(original));
  }

  private static Cells numbered(int length) {
    Cells cells = new Cells(length);
    IntStream.range(0, length).forEach(i -> cells.set(i, i + 1));
    return cells;
  }

  private static int[] values(Cells cells) {
    return IntStream.range(0, cells.length()).map(cells::get).toArray();
  }
}
