package org.deplump.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.model.Level;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** dplgrep on a file with an index, beside grep on its original. */
class IndexedSearchIT extends InShell {
  private static final List<String> WORDS =
      List.of(
          "request",
          "REQUEST",
          "Kelvins",
          "\u212Aelvins",
          "mi\u017Fsion",
          "mission",
          "l\u0131sting",
          "LISTING",
          "stra\u00DFe",
          "\u00C9lan-vital",
          "\u00E9lan-vital",
          "10.47.1.100:8080",
          "a.b",
          "x");

  private static final List<String> FLAGS =
      List.of(
          "-i", "-i", "-w", "-n", "-n", "-b", "-c", "-l", "-L", "-v", "-o", "-a", "-x", "-m2",
          "-A1", "-B2", "-C9", "-A0");

  /** Runs each line of "cases" both ways, and prints those that differ. */
  private static final String COMPARE =
      """
      set +e
      while IFS= read -r arguments; do
        for tool in grep dplgrep; do
          (cd $tool; eval "LC_ALL=C.UTF-8 $tool $arguments log"; echo "status $?") </dev/null 2>&1 |
            sed s/^dplgrep/grep/ >$tool.out
        done
        cmp -s grep.out dplgrep.out || echo "$arguments"
      done <cases
      """;

  private static String id(Random random) {
    return HexFormat.of().toHexDigits(random.nextLong());
  }

  /** Most segments have only ids, so that a search for anything else may skip them. */
  private static String log(Random random, List<String> ids, boolean isBinary) {
    StringBuilder log = new StringBuilder();
    for (int line = 0; line < 400; line++) {
      for (int words = random.nextInt(40) == 0 ? 60 : random.nextInt(3); words > 0; words--) {
        ids.add(id(random));
        log.append(random.nextInt(25) == 0 ? pick(random, WORDS) : ids.get(ids.size() - 1));
        log.append(isBinary && random.nextInt(300) == 0 ? '\0' : ' ');
      }
      log.append(line < 399 || random.nextBoolean() ? "\n" : "");
    }
    return log.toString();
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String arguments(Random random, List<String> ids) {
    String syntax = pick(random, List.of("-F", "-G", "-E", "-P"));
    StringBuilder arguments = new StringBuilder(syntax);
    for (int flags = random.nextInt(4); flags > 0; flags--) {
      arguments.append(' ').append(pick(random, FLAGS));
    }
    for (int count = syntax.equals("-P") ? 1 : 1 + random.nextInt(2); count > 0; count--) {
      String one = pick(random, random.nextBoolean() ? WORDS : ids);
      String other = pick(random, ids);
      String shape =
          syntax.equals("-F")
              ? "%s"
              : pick(
                  random,
                  List.of(
                      "%s",
                      "%sq*",
                      "%s.*",
                      "^%s",
                      "(%s|%s)",
                      "%s(%s)?",
                      "%s(%s){0,2}",
                      "[a-z]*%s+",
                      "%s|q"));
      shape = syntax.equals("-G") ? shape.replaceAll("[(){}|?+]", "\\\\$0") : shape;
      String pattern = "'" + shape.formatted(one, other) + "'";
      arguments.append(
          random.nextInt(4) == 0 ? " -f <(printf '%s\\n' " + pattern + ")" : " -e " + pattern);
    }
    return arguments.toString();
  }

  private void compare(long seed, int cases) throws Exception {
    Random random = new Random(seed);
    List<String> ids = new ArrayList<>();
    byte[] log = log(random, ids, seed % 4 == 0).getBytes(UTF_8);
    DeplumpOptions options =
        DeplumpOptions.defaults()
            .withModel(Level.FAST)
            .withIndex(true)
            .withSegmentSize(64 + random.nextInt(700));
    int cut = random.nextInt(log.length);
    Files.createDirectories(path("grep"));
    Files.createDirectories(path("dplgrep"));
    file("grep/log", log);
    file(
        "dplgrep/log",
        concat(
            Deplump.compress(Arrays.copyOf(log, cut), options),
            Deplump.compress(Arrays.copyOfRange(log, cut, log.length), options)));
    Files.write(path("cases"), Stream.generate(() -> arguments(random, ids)).limit(cases).toList());

    assertThat(sh(COMPARE).succeeds().text()).as("seed %s", seed).isEmpty();
  }

  @Test
  void randomSearchesGiveWhatGrepDoes() throws Exception {
    compare(1, 4);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(longs = {2, 3, 4, 5})
  void soDoManyMore(long seed) throws Exception {
    compare(seed, Integer.getInteger("searches", 15));
  }

  /** The first segment is damaged, so only a search that skips it succeeds. */
  @Test
  void aSegmentThatCannotMatchIsNotRestored() throws Exception {
    Random random = new Random(1);
    List<String> ids = Stream.generate(() -> id(random) + id(random)).limit(500).toList();
    byte[] log = (String.join("\n", ids) + "\n").getBytes(UTF_8);
    byte[] packed = piping(log, "--index", "--segment-size", "4K").succeeds().out;
    packed[100] ^= 1;
    file("log.dpl", packed);

    assertThat(sh("dplgrep -nbE '" + ids.get(400) + "$' log.dpl").succeeds().text())
        .isEqualTo("401:13200:" + ids.get(400) + "\n");
  }

  @Test
  void underAWindowFilesComeOldestFirstWithTheirOwnNumbers() throws Exception {
    String script =
        """
        day() { seq -f "2024-03-$1 00:%02g hit" 0 59; }
        day 16 >1; day 15 | deplump --index --segment-size 200 >2
        window='--since 2024-03-15T00:58 --until 2024-03-16T00:01'
        dplgrep $window -nb -A1 '[08] hit' 1 2
        """;
    assertThat(sh(script).succeeds().text())
        .isEqualTo(
            """
            2:59:1218:2024-03-15 00:58 hit
            2-60-1239-2024-03-15 00:59 hit
            --
            1:1:0:2024-03-16 00:00 hit
            """);
  }

  @Test
  void onlyTheNumbersOfLinesArePutRight() throws Exception {
    String script =
        """
        seq -f '2024-03-15 00:%02g' 0 59 >log
        set -- -nHT -A0 --label= --group-separator=:7: ':[12]5'
        diff <(cat log | grep "$@") <(cat log | dplgrep --since 2024-03-15T00:09 "$@")
        """;
    assertThat(sh(script).succeeds().text()).isEmpty();
  }

  @Test
  void dpllessTakesAWindowToo() throws Exception {
    assumeInstalled("less");
    file("a", "2024-03-16 00:00 new\n2024-03-17 00:00 late\n".getBytes(UTF_8));
    file("copy", TEXT); // No log, though it is a file: less would write to whatever took its place.
    compressedFile("b", "2024-03-15 00:00 old\n".getBytes(UTF_8));

    assertThat(
            sh("dplless --until '2024-03-16 12:00' --zone=UTC -SO copy -S a b").succeeds().text())
        .isEqualTo("2024-03-15 00:00 old\n2024-03-16 00:00 new\n");
  }
}
