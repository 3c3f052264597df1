package org.deplump.cli.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({
    "500ms,500",
    "5,5000",
    "0.2,200",
    ".5s,500",
    "5S,5000",
    "' 5\u00a0sec\r',5000",
    "1.5m,90000",
    "2 minutes,120000",
    "1m30s,90000",
    "1h 30min,5400000",
    "1d,86400000"
  })
  void readsWhatPeopleType(String text, long millis) {
    assertThat(Durations.parse(text)).hasMillis(millis);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "s", "0", "-1s", "1,5s", "1m30", "5x", "1:30", "1e9", "999999d"})
  void refusesTheRest(String text) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Durations.parse(text))
        .withMessageContaining("'" + text + "'");
  }
}
