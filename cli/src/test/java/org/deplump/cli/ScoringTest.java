package org.deplump.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.deplump.DeplumpOptions;
import org.deplump.Score;
import org.deplump.model.ModelSpec;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;

/** The subcommands {@code score} and {@code models}. */
class ScoringTest extends InFolder {
  @Test
  void printsATableWithATotalAndWritesNothing() throws IOException {
    Path one = file("one", new byte[] {7});
    Path empty = file("empty", new byte[0]);
    assertThat(deplump("score", "--model", "ppm", one, empty, one).succeeds().text().lines())
        .map(line -> line.strip().replaceAll(" +", " "))
        .containsExactly(
            "symbols bits as bytes bits/symbol file",
            "1 8.0 1 8.00000 " + one,
            "0 0.0 0 - " + empty,
            "1 8.0 1 8.00000 " + one,
            "2 16.0 2 8.00000 total");
    assertThat(names()).containsExactly("empty", "one");
  }

  @Test
  void printsJsonForStandardInput() throws IOException {
    double bits = Score.of(new ByteArrayInputStream(TEXT), DeplumpOptions.defaults()).bits();
    assertThat(piping(TEXT, "score", "--json", "-").succeeds().text().lines())
        .containsExactly("{\"file\":\"-\",\"symbols\":3000,\"bits\":" + bits + "}");
  }

  @Test
  void aMissingFileLeavesNoPageAndDoesNotStopTheRest() throws IOException {
    Outcome outcome = deplump("score", "--html", path("page"), path("gone"), file("a", TEXT));
    assertThat(outcome.fails("gone", "No such file").text()).hasLineCount(2);
    assertThat(names()).containsExactly("a");
  }

  @Test
  void refusesOptionsThatCannotWork() {
    deplump("score", "--model", "ppm:escape=X", "-").isWrongUsage("escape must be C or D");
    deplump("score", "--model", "ukn", "--segment-size", "1M", "-").isWrongUsage("one sequence");
    deplump("score", "--json", "--html", "-", "-").isWrongUsage("standard output");
  }

  @Test
  void thePageHoldsEveryByteAndItsCost() throws IOException {
    byte[] data = Samples.log(70_000, 1);
    String page = piping(data, "score", "--fast", "--html", "-", "-").succeeds().text();
    assertThat(page).startsWith("<!DOCTYPE html>").endsWith("</html>\n").doesNotContain("://");
    assertThat(blocks(page, "bytes")).isEqualTo(data);

    List<Double> costs = new ArrayList<>();
    DeplumpOptions fast = DeplumpOptions.defaults().withModel(ModelSpec.parse("fast"));
    Score.of(new ByteArrayInputStream(data), fast, costs::add);
    byte[] stored = blocks(page, "costs");
    assertThat(stored).hasSameSizeAs(data);
    for (int i = 0; i < data.length; i += 97) {
      assertThat(Math.pow((stored[i] & 0xFF) / 32.0, 2)).isCloseTo(costs.get(i), within(0.2));
    }
  }

  @Test
  void contentAndNamesNeverBecomeMarkup() throws IOException {
    Path hostile = file("<!--<img src=x>\".txt", "</script><img src=x>".getBytes(UTF_8));
    deplump("score", "--html", path("page"), hostile).succeeds();
    assertThat(Files.readString(path("page")))
        .doesNotContain("<img", "<!--")
        .contains("\\u003c!--\\u003cimg src=x>\\\".txt");
  }

  @Test
  void aPageReplacesAFileOnlyWhenForcedAndNeverAnInput() throws IOException {
    Path first = file("first", TEXT);
    Path second = path("second");
    deplump("score", "--html", second, "-").succeeds();
    byte[] earlier = Files.readAllBytes(second);
    deplump("score", "--html", second, first).fails("second", "already exists");
    deplump("score", "-f", "--html", second, first, second).fails("same file as the input");
    assertThat(second).hasBinaryContent(earlier);
    deplump("score", "-f", "--html", second, first).succeeds();
    assertThat(second).content().startsWith("<!DOCTYPE html>").contains(first.toString());
  }

  @Test
  void modelsListsEveryNameAndParameterWithItsTrueDefault() {
    Matcher entries =
        Pattern.compile("(?m)^  (\\S+) .*\\R((?:    .*\\R)*)")
            .matcher(deplump("models").succeeds().text());
    List<String> names = new ArrayList<>();
    while (entries.find()) {
      String name = entries.group(1);
      List<String> pairs =
          entries.group(2).lines().map(line -> line.strip().split(" ", 2)[0]).toList();
      String keys = String.join(", ", pairs).replaceAll("=[^,]*", "");
      assertThat(ModelSpec.parse(name + ":" + String.join(",", pairs).replace("memory=SIZE", "")))
          .isEqualTo(ModelSpec.parse(name));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> ModelSpec.parse(name + ":x=1"))
          .withMessageContaining(
              pairs.isEmpty() ? "no parameters" : "it takes " + keys + ", written");
      names.add(name);
    }
    String last = names.remove(names.size() - 1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ModelSpec.parse("x"))
        .withMessageContaining("choose " + String.join(", ", names) + " or " + last + ",");
  }

  private static byte[] blocks(String page, String kind) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Pattern.compile("class=\"" + kind + "\">([^<]*)<")
        .matcher(page)
        .results()
        .forEach(block -> all.writeBytes(Base64.getDecoder().decode(block.group(1))));
    return all.toByteArray();
  }
}
