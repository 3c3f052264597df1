package org.deplump.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deplump.testing.Manual;
import org.junit.jupiter.api.Test;

/** Runs the incident of docs/searching.md, and holds its outputs against the page's. */
class SearchingManualIT extends InShell {
  private static final String TRACE = "4bf92f3577b34da6a3ce929d0e0e4736";

  private static byte[] day(int day, Function<LocalDateTime, String> entry) {
    LocalDateTime midnight = LocalDateTime.of(2024, 3, day, 0, 0);
    return IntStream.range(0, 1440)
        .mapToObj(minute -> entry.apply(midnight.plusMinutes(minute)))
        .collect(Collectors.joining())
        .getBytes(UTF_8);
  }

  private static String api(LocalDateTime time) {
    String start = time.toString().replace('T', ' ') + ":00,000 ";
    return start.startsWith("2024-03-15 14:03")
        ? start
            + "ERROR trace="
            + TRACE
            + " checkout failed\n    at shop.Checkout.pay(Checkout.java:41)\n"
        : start + (time.getMinute() == 30 ? "ERROR" : "INFO") + " served\n";
  }

  private static String database(LocalDateTime time) {
    boolean fails = time.toString().equals("2024-03-15T14:02");
    return "{\"time\":\"%s:59\",\"trace\":\"%s\",\"msg\":\"%s\"}\n"
        .formatted(time, fails ? TRACE : "none", fails ? "lock timeout" : "done");
  }

  @Test
  void theIncidentGoesAsThePageSays() throws Exception {
    assumeInstalled("less");
    Files.createDirectory(path("logs"));
    file("logs/api.log", day(16, SearchingManualIT::api));
    compressedFile("logs/api.log.1.dpl", day(15, SearchingManualIT::api));
    file("logs/db.log.1.gz", Packers.pack("gz", day(15, SearchingManualIT::database)));
    String page = Files.readString(ROOT.resolve("docs/searching.md"));
    String incident = page.split("(?m)^## ", -1)[1];

    Matcher step =
        Pattern.compile("(?s)```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?").matcher(incident);
    int compared = 0;
    while (step.find()) {
      String printed = sh(step.group(1)).succeeds().text();
      assertThat(printed).as(step.group(1)).isNotEmpty();
      if (step.group(2) != null) {
        assertThat(printed).isEqualTo(step.group(2));
        compared++;
      }
    }
    assertThat(compared).isEqualTo(3);
  }

  @Test
  void bothWaysFindWhatIsNew() throws Exception {
    file("old.log", day(14, SearchingManualIT::api));
    file("app.log", day(15, SearchingManualIT::api));
    List<String> examples =
        Manual.blocks("searching.md", "sh").stream()
            .filter(block -> block.contains("old.log"))
            .toList();
    assertThat(examples).hasSize(2);
    for (String example : examples) {
      assertThat(sh(example).succeeds().text()).hasLineCount(2).contains("checkout failed");
    }
  }
}
