package org.deplump.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.deplump.model.PinnedLevel;
import org.deplump.model.catalog.Recipes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RecordKindTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = ".*_1_0")
  void eachPinnedLevelWritesTheKindThatHasItsParameters(PinnedLevel level) {
    assertThat(HexFormat.of().formatHex(RecordKind.of(level).recipe().toBytes()))
        .as("a released kind must never change")
        .isEqualTo(HexFormat.of().formatHex(Recipes.of(level).toBytes()));
  }
}
