package org.deplump.rolling;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelSettingTest {
  @ParameterizedTest
  @CsvSource({", true", "best, true", "nonsense, true", "default-1.0, false", "fast-1.1, false"})
  void onlyAPinnedModelGoesWithoutAnIndex(String spec, boolean index) {
    assertThat(ModelSetting.parse(spec, complaint -> {}).index()).isEqualTo(index);
  }
}
