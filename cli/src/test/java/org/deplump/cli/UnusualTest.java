package org.deplump.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code score --unusual}. */
class UnusualTest extends InFolder {
  private static final Instant START = Instant.parse("2024-03-15T00:00:00Z");
  private static final String ALARM = "ERROR boiler pressure dangerously high";

  private final Random random = new Random(1);
  private int seconds;

  @BeforeEach
  void writeBaseline() throws IOException {
    text("old.log", usual(200));
  }

  private Path text(String name, String content) throws IOException {
    return file(name, content.getBytes(UTF_8));
  }

  private String line(String message) {
    return START.plusSeconds(seconds++) + " " + message + "\n";
  }

  private String lines(int count, IntFunction<String> message) {
    return IntStream.range(0, count)
        .mapToObj(message)
        .map(this::line)
        .collect(Collectors.joining());
  }

  private String usual(int count) {
    return lines(count, i -> (i % 2 == 0 ? "INFO served order " : "INFO cache holds ") + i);
  }

  private String letters(int count) {
    return random.ints(count, 'g', 'z').mapToObj(Character::toString).collect(Collectors.joining());
  }

  private Outcome judge(Path log) {
    return deplump("score", "--unusual", 40, "--json", "--baseline", path("old.log"), log);
  }

  private List<String> rows(String log) throws IOException {
    return judge(text("new.log", log)).succeeds().text().lines().toList();
  }

  @Test
  void theMostSurprisingComesFirst() throws IOException {
    Path log = text("new.log", usual(50) + line("INFO served refund 7") + usual(50) + line(ALARM));
    assertThat(judge(log).succeeds().text().lines())
        .satisfiesExactly(
            row ->
                assertThat(row)
                    .matches(
                        "\\{\"file\":\".*new.log\",\"line\":102,\"count\":1,\"bits\":\\d+\\.\\d,\"text\":\"2024\\S+ "
                            + ALARM
                            + "\"}"),
            row -> assertThat(row).contains("\"line\":51,", "refund"));
    assertThat(deplump("score", "--unusual", 1, "--baseline", path("old.log"), log).text())
        .matches(" +bits +count +first line\\R +[\\d.]+ +1  .*new.log:102: 2024.* high\\R");
  }

  @Test
  void aLogAgainstItselfHasNothing() throws IOException {
    Path log = text("old.log", usual(50) + lines(300, i -> letters(4) + " " + letters(7)));
    assertThat(judge(log).succeeds().out).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"uuid", "base64", "letters", "names", "few names", "dates", "list"})
  void aMessageIsOneRowWhateverItsValues(String value) throws IOException {
    List<String> names = IntStream.range(0, 100).mapToObj(i -> letters(6)).toList();
    IntFunction<String> values =
        i ->
            switch (value) {
              case "uuid" -> new UUID(random.nextLong(), random.nextLong()).toString();
              case "base64" -> Base64.getEncoder().encodeToString(letters(20).getBytes(UTF_8));
              case "letters" -> letters(12);
              case "names" -> names.get(i % 100);
              case "few names" -> names.get(i % 3);
              case "dates" -> i % 2 == 0 ? "Mon Jan 1" : "Tue Feb 6";
              default -> "1, ".repeat(i % 9) + i;
            };
    assertThat(rows(lines(10_000, i -> "WARN lost the lease of " + values.apply(i) + " for good")))
        .singleElement()
        .asString()
        .contains("\"line\":1,\"count\":10000,");
  }

  @Test
  void aValueThatIsNewInMostLinesIsNoSurprise() throws IOException {
    IntFunction<String> visit = i -> "{\"token\":\"" + letters(40) + "\",\"state\":\"open\"}";
    text("old.log", lines(100, visit));
    assertThat(rows(lines(100, visit) + line(visit.apply(0).replace("open", "jammed"))))
        .singleElement()
        .asString()
        .contains("jammed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "java.io.IOException: pipe burst\n\tat a.Pump.run(Pump.java:7)\n\tat a.Main.go(Main.java:9)\nCaused by: a.Frost: too cold\n\tat a.Sky.snow(Sky.java:1)\n\t... 2 more\n",
        "Traceback (most recent call last):\n  File \"pump.py\", line 7, in run\n    valve.open()\nValueError: pipe burst\n",
        "\ngoroutine 1 [running]:\nmain.(*Pump).run(0xc01)\n\t/src/pump.go:7 +0x1d\nmain.main()\n\t/src/main.go:9\n",
        "10:00 app[1]: \tat a.Pump.run(Pump.java:7)\n10:00 app[1]: Caused by: a.Frost: far too cold\n10:00 app[1]: \tat a.Sky.snow(Sky.java:1)\n"
      })
  void aStackTraceIsOneRow(String trace) throws IOException {
    assertThat(rows(usual(9) + line(ALARM) + trace + usual(9) + line(ALARM) + trace))
        .singleElement()
        .asString()
        .contains("\"line\":10,\"count\":2,", ALARM);
  }

  @Test
  void aTraceAfterAUsualLineIsShownByItsOwn() throws IOException {
    assertThat(rows(usual(9) + "java.lang.StackOverflowError\n\tat a.Pump.run(Pump.java:7)\n"))
        .singleElement()
        .asString()
        .contains("\"line\":10,", "StackOverflowError");
  }

  @Test
  void aTraceWithNewFramesIsShownByItsHeading() throws IOException {
    String heading = "java.io.IOException: pipe burst\n";
    text("old.log", usual(9) + heading + "\tat a.Pump.run(Pump.java:7)\n");
    String frames = "\tat a.Sky.snow(Sky.java:1)\n\tat a.Winter.come(Winter.java:2)\n";
    assertThat(rows(usual(9) + heading + frames))
        .singleElement()
        .asString()
        .contains("\"line\":10,");
    assertThat(rows(frames + usual(9))).hasSize(1);
  }

  @Test
  void aMessageIsOneRowWhateverItsThread() throws IOException {
    text("old.log", line("[main] a.Boiler: lit") + line("[spare] a.Pump: lit"));
    String alarm = "a.Boiler: pressure dangerously high";
    assertThat(rows(line("[main] " + alarm) + line("[spare] " + alarm)))
        .singleElement()
        .asString()
        .contains("\"count\":2,");
  }

  @Test
  void aLogThatIndentsEveryLineIsNoTrace() throws IOException {
    assertThat(rows((usual(9) + line(ALARM) + line("WARN cellar is flooded")).indent(2)))
        .hasSize(2);
  }

  @Test
  void aBurstLeavesRoomForALoneMessage() throws IOException {
    String burst = lines(60, i -> letters(5) + " " + letters(5) + " " + letters(5));
    assertThat(rows(burst + usual(99) + line("INFO cellar flooded")))
        .anyMatch(row -> row.contains("cellar"));
  }

  @Test
  void withNoBaselineTheStartIsNoSurprise() throws IOException {
    String log = line("INFO starting seventeen jolly workers") + usual(300) + line("WARN flooded");
    assertThat(piping(log.getBytes(UTF_8), "score", "--unusual", 1, "-").succeeds().text())
        .contains("-:302: ");
  }

  @Test
  void aWindowChoosesTheLinesAndWhatIsBeforeItIsTheirPast() throws IOException {
    String early = line(ALARM) + usual(9);
    Instant since = START.plusSeconds(seconds);
    String inside = line(ALARM) + line("WARN cellar is flooded");
    Instant until = START.plusSeconds(seconds);
    Path log = text("new.log", early + inside + line("WARN roof has gone"));
    assertThat(
            deplump("score", "--unusual=9", "--since", since, "--until", until, log)
                .succeeds()
                .text())
        .hasLineCount(2)
        .contains(":12: ");
    assertThat(
            deplump("score", "--unusual=9", "--since", since, "--baseline", path("old.log"), log)
                .succeeds()
                .text())
        .hasLineCount(4)
        .contains(":11: ", ":12: ", ":13: ");
    deplump("score", "--unusual=9", "--since", since, text("plain", "no time\n"))
        .fails("no time found");
  }

  @Test
  void aBaselineMayBeSeveralCompressedLogsAndTheFolderOfTheJudgedOne() throws IOException {
    Files.createDirectories(path("logs/older"));
    compressedFile("logs/older/a.dpl", line("WARN roof has gone").getBytes(UTF_8));
    String today = usual(9) + line("WARN roof has gone") + line(ALARM);
    Path log = compressedFile("logs/today.dpl", today.getBytes(UTF_8));
    assertThat(
            deplump(
                    "score",
                    "--unusual=9",
                    "--baseline",
                    path("logs"),
                    "--baseline",
                    path("old.log"),
                    log)
                .succeeds()
                .text())
        .hasLineCount(2)
        .contains("today.dpl:11: ");
  }

  @Test
  void aLogGivesTheSameHoweverItWasSaved() throws IOException {
    String log = line("WARN caf\u00e9 is flooded") + usual(9) + line(ALARM);
    String clean = judge(text("new.log", log)).succeeds().text();
    assertThat(clean).hasLineCount(2);
    for (byte[] saved :
        List.of(
            log.replace("\n", "\r\n").getBytes(UTF_8),
            log.replace('\n', '\r').getBytes(UTF_8),
            log.strip().getBytes(UTF_8),
            log.replaceAll("INFO|ERROR", "\033[1;31m$0\033[0m").getBytes(UTF_8),
            ("\0\0\0\0\0\0" + log).getBytes(UTF_8),
            ("\ufeff" + log).getBytes(UTF_8),
            ("\ufeff" + log).getBytes(UTF_16LE),
            log.getBytes(UTF_16BE))) {
      assertThat(judge(file("new.log", saved)).succeeds().text()).isEqualTo(clean);
    }
  }

  @Test
  void controlCharactersAreSpelledOut() throws IOException {
    Path log = text("new.log", usual(2) + line("WARN \033]0;owned\007 \u009b2J \"wiped\"\rclean"));
    assertThat(deplump("score", "--unusual=1", "--baseline", path("old.log"), log).text())
        .contains("\\x1b]0;owned\\x07 \\x9b2J \"wiped\"\\x0dclean");
    assertThat(judge(log).text()).contains("\\u001b]0;owned\\u0007 \\u009b2J \\\"wiped\\\"");
  }

  @Test
  void theEndOfAVeryLongLineIsLeftOut() throws IOException {
    Outcome outcome = judge(text("new.log", line("7 ".repeat(50_000)) + line(ALARM)));
    assertThat(outcome.says(0, "new.log", "64 KiB").text()).contains("\"line\":2,");
  }

  @Test
  @Tag("slow")
  void tooManyDistinctLinesAreCounted() throws IOException {
    Path log =
        text("new.log", lines(200_100, i -> letters(7) + " " + letters(7) + " " + letters(7)));
    judge(log).says(0, "102 were left out", "new.log:199999");
    assertThat(
            deplump("score", "--unusual=9", "--baseline", log, log)
                .says(0, "the baseline has too many")
                .out)
        .isEmpty();
  }

  @Test
  void mistakesAreNamed() throws IOException {
    Path log = text("new.log", line(ALARM));
    assertThat(
            deplump("score", "--unusual=9", "--baseline", path("gone"), log)
                .fails("gone", "No such file")
                .out)
        .isEmpty();
    deplump("score", "--unusual=9", "--baseline", Files.createDirectory(path("empty")), log)
        .fails("empty", "no lines");
    deplump("score", "--unusual", log, log).isWrongUsage("not a number of rows");
    deplump("score", "--unusual=0", log).isWrongUsage("not a number of rows");
    deplump("score", "--baseline", log, log).isWrongUsage("with --unusual");
    deplump("score", "--since=2h", log).isWrongUsage("with --unusual");
    deplump("score", "--unusual=9", "--best", log).isWrongUsage("level");
    deplump("score", "--unusual=9", "--baseline=-", "-").isWrongUsage("standard input");
  }
}
