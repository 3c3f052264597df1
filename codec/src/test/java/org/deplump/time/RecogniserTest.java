package org.deplump.time;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecogniserTest {
  private static final Instant FILE_TIME = Instant.parse("2024-06-01T00:00:00Z");
  private static final TimeRules IN_UTC = new TimeRules(ZoneOffset.UTC, null, null, null);

  /** Returns each line's instant, or a dash. */
  private static List<String> read(String log, @Nullable String key, @Nullable TimeFormat format)
      throws Recogniser.Ambiguity {
    byte[] sample = log.getBytes(UTF_8);
    Layout layout = Recogniser.layoutOf(sample, sample.length, key, format);
    Timeline timeline = new Timeline(IN_UTC, FILE_TIME, null);
    List<String> times = new ArrayList<>();
    for (String line : log.lines().toList()) {
      byte[] bytes = line.getBytes(UTF_8);
      Stamp stamp = layout == null ? null : layout.stampOf(bytes, 0, bytes.length);
      times.add(stamp == null ? "-" : Stamp.instantOf(timeline.next(stamp)).toString());
    }
    return times;
  }

  private static List<String> read(String... lines) throws Recogniser.Ambiguity {
    return read(String.join("\n", lines) + "\n", null, null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          2024-03-15T14:05:06Z up                                  => 14:05:06
          2024-03-15T16:05:06.25+02:00 up                          => 14:05:06.250
          2024-03-15 14:05:06,547 INFO up                          => 14:05:06.547
          2024-03-15 15:05:06.1 CET [7] LOG: up                    => 14:05:06.100
          2024-03-15 11:05:06 -03 [7] LOG: up                      => 14:05:06
          2024/03/15 14:05:06 [error] 7#7: up                      => 14:05:06
          2024-03-15-14.05.06.675872 up                            => 14:05:06.675872
          20240315T140506Z up                                      => 14:05:06
          [2024-03-15 14:05] up                                    => 14:05:00
          Mar 15 14:05:06 host cron[7]: up                         => 14:05:06
          <34>1 2024-03-15T14:05:06.003Z host app - up             => 14:05:06.003
          I0315 14:05:06.123456  7 main.go:1] up                   => 14:05:06.123456
          10.0.0.1 - bo [15/Mar/2024:09:05:06 -0500] "GET /" 200 5 => 14:05:06
          [Mon Mar 15 14:05:06.5 2024] [core:error] up             => 14:05:06.500
          Fri Mar 15 14:05:06 UTC 2024 up                          => 14:05:06
          Fri, 15 Mar 2024 14:05:06 GMT up                         => 14:05:06
          Mar 15, 2024 2:05:06 PM org.Main run                     => 14:05:06
          Mar 15, 2024 12:05:06\u202FAM org.Main run               => 00:05:06
          15-Mar-2024 14:05:06.547 INFO [main] up                  => 14:05:06.547
          7:M 15 Mar 2024 14:05:06.123 * Ready                     => 14:05:06.123
          15.03.2024 14:05:06 up                                   => 14:05:06
          3/15/2024 2:05:06 PM up                                  => 14:05:06
          INFO [a b c d] 2024-03-15 14:05:06,001 up                => 14:05:06.001
          level=info ts=2024-03-15T14:05:06Z msg=up                => 14:05:06
          1710511506 up                                            => 14:05:06
          1710511506.25 up                                         => 14:05:06.250
          1710511506123 up                                         => 14:05:06.123
          1710511506123456 up                                      => 14:05:06.123456
          {"level":30,"time":1710511506123456789}                  => 14:05:06.123456789
          {"t":{"$date":"2024-03-15T10:05:06-04:00"},"s":"I"}      => 14:05:06
          {"job":{"time":"2001-01-01 00:00"},"time":1710511506}    => 14:05:06
          {"due":"2030-01-01T00:00:00Z","time":"2024-03-15T14:05:06Z"} => 14:05:06
          \uFEFF\u001B[32m2024-03-15 14:05:06\u001B[0m up          => 14:05:06
          """)
  void readsEachKnownForm(String line, String time) throws Exception {
    assertThat(read(line, line + "\r")).containsOnly("2024-03-15T" + time + "Z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          I0315 14:05:06.123456    2013 kubelet.go:1] up => 2024-03-15T14:05:06.123456
          I0315 14:05:06.123456 2013 kubelet.go:1] up    => 2024-03-15T14:05:06.123456
          Mar 15 14:05:06.5   2013 up                    => 2024-03-15T14:05:06.500
          Mar 15 14:05:06 2001:db8::1 sshd: up           => 2024-03-15T14:05:06
          Mar 15 14:05:06 2019-server sshd: up           => 2024-03-15T14:05:06
          Mar 15 14:05:06 HOST 2013 up                   => 2024-03-15T14:05:06
          Mar 15 14:05:06 2019 switch up                 => 2019-03-15T14:05:06
          Fri Mar 15 14:05:06 2019:up                    => 2019-03-15T14:05:06
          Fri Mar 15 14:05:06 CST 2019 up                => 2019-03-15T14:05:06
          Fri Mar 15 16:05:06 2019 +0200 up              => 2019-03-15T14:05:06
          Fri 15 Mar 14:05:06 GMT 2019 up                => 2019-03-15T14:05:06
          1:M 15 Mar 14:05:06.123 * Ready                => 2024-03-15T14:05:06.123
          Mar 15 10:05:06 pm.example.com sshd: up        => 2024-03-15T10:05:06
          2024-03-15 12:05:06 am_proc_start              => 2024-03-15T12:05:06
          2024-03-15 2:05:06 p.m. up                     => 2024-03-15T14:05:06
          2024-03-15 14:05:06,123-1234-INFO-up           => 2024-03-15T14:05:06.123
          2024-03-15 14:05:06 +12.5 degrees              => 2024-03-15T14:05:06
          2024-03-15 14:05:06 WEST_POOL up               => 2024-03-15T14:05:06
          {"time":"2024-03-15T16:05:06\\u002B02:00"}      => 2024-03-15T14:05:06
          2024-03-15 19:50:06+0545 up                    => 2024-03-15T14:05:06
          """)
  void whatStandsBesideATimeIsNotMistakenForPartOfIt(String line, String time) throws Exception {
    assertThat(read(line, line)).containsOnly(time + "Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-15 | 14:05:06 | up",
        "[2024-03-15][14:05:06] up",
        "[2024-03-15] [14:05:06] up",
        "2024-03-15 [14:05:06] up",
        "2024-03-15 at 14:05:06 up",
        "2024-03-15 Fri 14:05:06 up",
        "2024-03-15/14:05:06 up",
        "2024-03-15T14-05-06 up",
        "2024-03-15_140506 up",
        "date=2024-03-15 time=14:05:06 up",
        "{\"date\":\"2024-03-15\",\"time\":\"14:05:06\"}"
      })
  void aDateKeepsItsTimeOfDay(String line) throws Exception {
    assertThat(read(line, line)).containsOnly("2024-03-15T14:05:06Z");
  }

  @Test
  void aDateInAStackTraceStartsNoEntry() throws Exception {
    assertThat(
            read(
                "WARN 2024-03-15 14:05:06 failed",
                "Caused by: token expired at 2020-01-01 00:00:00",
                "  2020-01-01 00:00:00 was the deadline",
                "INFO 2024-03-15 14:05:07 again",
                "INFO 2024-03-15 14:05:08 done"))
        .containsExactly(
            "2024-03-15T14:05:06Z", "-", "-", "2024-03-15T14:05:07Z", "2024-03-15T14:05:08Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"10.0.0.1 - - [15/Mar/2024:14:06:00 +0000] \"GET /\"", "{\"ts\":1710511560}"})
  void theLinesOfTwoProgramsAllHaveTheirTimes(String other) throws Exception {
    String notice = "2024/03/15 14:05:00 [notice] starting";
    assertThat(read(notice, notice, other, other))
        .containsExactly(
            "2024-03-15T14:05:00Z",
            "2024-03-15T14:05:00Z",
            "2024-03-15T14:06:00Z",
            "2024-03-15T14:06:00Z");
  }

  @Test
  void aTablesHeadingsChooseTheColumnUnlessTheUserDoes() throws Exception {
    String table =
        """
        Jobs, as exported

        due;note;logged
        2030-01-01 00:00;"a;b";2024-03-15 14:05
        2030-01-02 00:00;c;2024-03-15 14:06
        """;
    assertThat(read(table, null, null))
        .endsWith("-", "2024-03-15T14:05:00Z", "2024-03-15T14:06:00Z");
    assertThat(read(table, "Due", null)).endsWith("2030-01-02T00:00:00Z");
    assertThat(read(table, "1", null)).endsWith("2030-01-02T00:00:00Z");
    assertThat(read(table, "note", null)).containsOnly("-");
  }

  @Test
  void theCellAfterATimeIsNoFraction() throws Exception {
    assertThat(read("time,size", "2024-03-15 14:05:06,547")).endsWith("2024-03-15T14:05:06Z");
    assertThat(read("date,time,size", "2024-03-15,14:05:06,547")).endsWith("2024-03-15T14:05:06Z");
  }

  @Test
  void ofNamelessTimesTheOneInOrderWins() throws Exception {
    assertThat(
            read(
                "{\"a\":\"2030-01-05T00:00Z\",\"b\":\"2024-03-15T14:01Z\"}",
                "{\"a\":\"2030-01-01T00:00Z\",\"b\":\"2024-03-15T14:02Z\"}",
                "{\"a\":\"2030-01-09T00:00Z\",\"b\":\"2024-03-15T14:03Z\"}"))
        .endsWith("2024-03-15T14:03:00Z");
  }

  @Test
  void idsAndProseHaveNoTime() throws Exception {
    assertThat(read("order_id,sum", "1710511506,5", "1710511507,6")).containsOnly("-");
    assertThat(read("It was so.", "On 2024-03-15 it rained.", "Then it stopped."))
        .containsOnly("-");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"01/02/2024 10:00:00 up", "17/06/09 20:10:40 INFO up", "a,01.02.2024 10:00,b"})
  void anOrderThatCannotBeToldIsRefused(String line) {
    assertThatThrownBy(() -> read(line, line)).hasMessageContainingAll("could be swapped", line);
  }

  @ParameterizedTest
  @ValueSource(strings = {"EEE dd/MM/yy HH:mm:ss", "%a %d/%m/%y %T"})
  void aGivenFormatSettlesItAndIgnoresTheWeekday(String format) throws Exception {
    assertThat(read("Sun 01/02/24 10:00:00 up\n", null, new TimeFormat(format)))
        .containsExactly("2024-02-01T10:00:00Z");
  }

  @ParameterizedTest
  @ValueSource(strings = {"dd/mm/yyyy", "DD/MM/yyyy", "dd/MM/YYYY", "dd/MM/yyyy hh:mm", "%Q", "{"})
  void aFormatThatWouldMisreadIsRefused(String format) {
    assertThatThrownBy(() -> new TimeFormat(format))
        .hasMessageContainingAll(format, "write it like");
  }

  @Test
  void aSmallStepBackIsNoNewYear() throws Exception {
    assertThat(
            read(
                "Dec 31 23:59:58 a", "Jan  1 00:00:02 b", "Dec 31 23:59:59 c", "Feb 29 00:00:00 d"))
        .containsExactly(
            "2023-12-31T23:59:58Z",
            "2024-01-01T00:00:02Z",
            "2023-12-31T23:59:59Z",
            "2024-02-29T00:00:00Z");
  }

  @Test
  void aSpansBoundsHoldThroughChangesOfOffset() {
    Timeline timeline =
        new Timeline(new TimeRules(ZoneId.of("Europe/Berlin"), null, null, null), FILE_TIME, null);
    for (String day : List.of("2024-03-31", "2024-10-27")) {
      long midnight = Stamp.nanosOf(Instant.parse(day + "T00:00:00Z"));
      long step = 1200 * Stamp.SECOND;
      for (long least = midnight; least < midnight + 12 * step; least += step) {
        Span span = new Span(Stamp.Basis.LOCAL, least, least, least, least + 3 * step);
        for (long time = least; time <= span.greatest(); time += step) {
          assertThat(timeline.instantIn(span, time))
              .isBetween(timeline.earliest(span), timeline.latest(span));
        }
      }
    }
  }
}
