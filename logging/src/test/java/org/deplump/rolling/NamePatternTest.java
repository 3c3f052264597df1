package org.deplump.rolling;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NamePatternTest {
  private static NamePattern pattern(String plain) {
    return new NamePattern(plain + ".dpl", token -> token.substring(3, token.length() - 1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd",
        "yy.M.d",
        "yyyyMMdd'T'HHmmss.SSS",
        "yyyy/MMM/EEEE",
        "MMMM-EEE-h-a",
        "YYYY-ww",
        "yyyy-D",
        "yyyy-MM-dd_HHZ",
        "yyyy-QQQ-LLLL-MMMMM-EEEEE-ccc-B-GGGG",
        "yyyy-ZZZZ-O-z",
        "yyyy-h'o''clock'"
      })
  void everyDateMatchesAndAWordDoesNot(String format) {
    NamePattern pattern = pattern("app-%d{" + format + "}.log");
    ZonedDateTime start = ZonedDateTime.of(2024, 1, 1, 0, 0, 0, 0, ZoneOffset.ofHours(2));
    for (int step = 0; step < 400; step++) {
      String date = DateTimeFormatter.ofPattern(format).format(start.plusMinutes(1501L * step));
      assertThat(pattern.matches("app-" + date + ".log")).as(date).isTrue();
      assertThat(pattern.matches("app-error-" + date + ".log")).isFalse();
    }
    assertThat(pattern.matches("app-error.log")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "app.%i.log,          app.12.log,     app.13.log",
    "app.%03i.log,        app.009.log,    app.010.log",
    "node1-%d{yyyy}%i,    node1-20249,    node1-202410",
    "a+b (%%)/%i.%d{MM},  a+b (%)/0.12,   a+b (%)/1.12"
  })
  void aNameIsCutAtItsIndex(String pattern, String name, String next) {
    NamePattern.Numbered numbered = pattern(pattern).split(name).orElseThrow();

    assertThat(numbered.nameAt(numbered.index() + 1)).isEqualTo(next);
  }

  @Test
  void onlyFoldersThatMayHoldALogAreSearched() {
    NamePattern pattern = pattern("/var/log/app-%d{yyyy/MM}/%i.log");

    assertThat(pattern.fixedFolder()).isEqualTo("/var/log/");
    assertThat(pattern.mayLieIn("/var/log/app-2024/")).isTrue();
    assertThat(pattern.mayLieIn("/var/log/app-2024/01/")).isTrue();
    assertThat(pattern.mayLieIn("/var/log/apt/")).isFalse();
    assertThat(pattern.mayLieIn("/var/log/app-2024/01/02/")).isFalse();
  }
}
