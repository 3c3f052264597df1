package org.deplump.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.deplump.testing.Corpora;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Plants made-up messages in the second half of real logs, and prints the figures of
 * docs/searching.md. {@code -Dplantings=N} sets how often.
 */
@Tag("slow")
class PlantedMessagesTest extends InFolder {
  private static final List<String> MESSAGES =
      """
      keystore could not be unlocked
      inode table nearly exhausted
      heartbeat missed, fencing the peer
      mount point became readonly
      payload signature mismatch
      giving up after repeated resets
      voltage sag on the backplane
      orphaned transaction rolled back
      circuit breaker tripped
      tenant exceeded its allowance
      segment footer is truncated
      clock jumped backwards
      allocator returned a poisoned page
      webhook endpoint keeps redirecting
      quorum lost during upgrade
      cannot fork another helper
      firmware rejected the download
      audit trail has a gap
      spool directory disappeared
      handshake stalled, hanging up
      """
          .lines()
          .toList();

  private static final Pattern LINE = Pattern.compile("\"line\":(\\d+)");
  private static final Pattern HAS_DIGIT =
      Pattern.compile("(?<![A-Za-z])[A-Za-z]*+[0-9][A-Za-z0-9]*+");

  @ParameterizedTest
  @CsvSource({
    "lines/hadoop.log.xz, 18",
    "lines/hpc.log.xz, 18",
    "lines/mongod.jsonl.xz, 18",
    "lines/access.log.xz, 18",
    // The constants were not chosen on those below. The last is people's prose, where it fails.
    "field/BGL_2k.log, 18",
    "field/Spark_2k.log, 18",
    "drift/scheduler.log.xz, 18",
    "varied/app-log.csv.xz, 18",
    "varied/zeek-dns.log.xz, 18",
    "lines/wiki-edits.jsonl.xz, 0"
  })
  void mostAreAmongTheFirstForty(String name, int leastMean) throws IOException {
    byte[] original = deplump("-dcf", Corpora.path(name)).succeeds().out;
    List<String> log = new String(original, ISO_8859_1).lines().toList();
    List<String> baseline = log.subList(0, log.size() / 2);
    Files.write(path("old"), baseline, ISO_8859_1);
    IntSummaryStatistics found = new IntSummaryStatistics();
    List<String> judged = List.of();
    for (int seed = 0; seed < Integer.getInteger("plantings", 1); seed++) {
      judged = new ArrayList<>(log.subList(baseline.size(), log.size()));
      Set<Integer> planted = plant(judged, new Random(seed));
      Files.write(path("new"), judged, ISO_8859_1);
      String rows =
          deplump("score", "--unusual=40", "--json", "--baseline", path("old"), path("new")).text();
      assertThat(rows).isNotEmpty();
      planted.retainAll(
          LINE.matcher(rows).results().map(line -> Integer.valueOf(line.group(1))).toList());
      found.accept(planted.size());
    }
    Set<String> byRecipe = masked(judged);
    byRecipe.removeAll(masked(baseline));
    System.out.printf(
        "%s: %.1f found, from %d to %d; sed and comm leave %d lines%n",
        name, found.getAverage(), found.getMin(), found.getMax(), byRecipe.size());
    assertThat(found.getAverage()).isGreaterThanOrEqualTo(leastMean);
  }

  /** Puts each message in place of a line's last third, and returns those lines' numbers. */
  private static Set<Integer> plant(List<String> lines, Random random) {
    Set<Integer> numbers = new HashSet<>();
    while (numbers.size() < MESSAGES.size()) {
      int at = random.nextInt(lines.size());
      String message = MESSAGES.get(numbers.size());
      if (numbers.add(at + 1)) {
        String line = lines.get(at);
        lines.set(at, line.substring(0, line.length() * 2 / 3) + " " + message);
      }
    }
    return numbers;
  }

  /** As the manual's {@code sed} and {@code sort -u}. */
  private static Set<String> masked(List<String> lines) {
    return lines.stream()
        .map(line -> HAS_DIGIT.matcher(line).replaceAll("0"))
        .collect(Collectors.toCollection(HashSet::new));
  }
}
