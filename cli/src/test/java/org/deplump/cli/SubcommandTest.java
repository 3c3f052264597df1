package org.deplump.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.model.Level;
import org.deplump.model.PinnedLevel;
import org.deplump.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SubcommandTest extends InFolder {
  @Test
  void outputsAreNamedAfterInputs() throws IOException {
    Path original = file("a.txt", TEXT);
    deplump("c", original).succeeds();
    Files.delete(original);
    deplump("d", path("a.txt.dpl")).succeeds();
    assertThat(original).hasBinaryContent(TEXT);
    assertThat(names()).containsExactly("a.txt", "a.txt.dpl");
  }

  @Test
  void aDashIsStandardInputOrOutput() throws IOException {
    piping(TEXT, "c", "-", path("packed")).succeeds();
    assertThat(deplump("d", path("packed"), "-").succeeds().out).isEqualTo(TEXT);
    assertThat(piping(TEXT, "c", "-").succeeds().out).isEqualTo(Deplump.compress(TEXT));
  }

  @ParameterizedTest
  @CsvSource({
    "-1,FAST",
    "-2,FAST",
    "-3,FAST",
    "--fast,FAST",
    "-4,DEFAULT",
    "-5,DEFAULT",
    "-6,DEFAULT",
    "-7,BEST",
    "-8,BEST",
    "-9,BEST",
    "--best,BEST",
    "--model best,BEST",
    "--model=fast,FAST",
    "-9 -1,FAST",
    "-1 -9 -2,FAST",
    "--best -6,DEFAULT",
    "-9 --model fast,FAST",
    "-k9q,BEST",
    "-10,BEST",
    "-22,BEST",
    "-k19q,BEST",
    "-11 -T11,BEST",
    "-99999999999999999999991,BEST",
    "-03,FAST",
    "-9k1,FAST",
    "-1 -T 22,FAST"
  })
  void theLastLevelCounts(String flags, Level level) {
    assertThat(piping(OTHER, (Object[]) ("c - " + flags).split(" ")).succeeds().out)
        .isEqualTo(Deplump.compress(OTHER, DeplumpOptions.defaults().withModel(level)));
  }

  @ParameterizedTest
  @EnumSource
  void aPinnedLevelGoesWhereALevelDoes(PinnedLevel level) throws IOException {
    byte[] packed = piping(OTHER, "--model", level).succeeds().out;
    assertThat(packed)
        .isEqualTo(Deplump.compress(OTHER, DeplumpOptions.defaults().withModel(level)));
    assertThat(piping(packed, "l", "--json", "-").succeeds().text())
        .contains(
            "\"model\":\"" + level.level() + "\"",
            "\"generation\":" + (level.toString().endsWith("1.0") ? 1 : 2));
    assertThat(
            piping(OTHER, "score", "--json", "--model", level, "--segment-size", "1K", "-")
                .succeeds()
                .text())
        .contains("\"symbols\":" + OTHER.length);
    assertThat(deplump("models").succeeds().text()).contains(level.toString());
  }

  @Test
  void adviceOnMemoryNamesASegmentSizeThatFits() throws IOException {
    Path log = file("a", Samples.log(300_000, 1));
    long limit = DeplumpOptions.defaults().withModel(PinnedLevel.DEFAULT_1_0).memoryNeeded(1 << 16);
    String[] flags = {"--model=default-1.0", "--memory-limit=" + limit};
    deplump(log, flags[0], flags[1]).fails("give --segment-size 64K, or give --memory-limit");
    deplump(log, flags[0], flags[1], "--segment-size=64K").succeeds();
  }

  @Test
  void theBytesDependOnTheSegmentSizeButNotOnThreadsOrMemory() {
    byte[] data = Samples.log(200_000, 3);
    byte[] expected = Deplump.compress(data, DeplumpOptions.defaults().withSegmentSize(65536));
    for (String flag : new String[] {"-T0", "-T1", "--threads=3", "--memory-limit=200M"}) {
      assertThat(piping(data, "c", "-", "--segment-size", "64KiB", flag).succeeds().out)
          .isEqualTo(expected);
      assertThat(piping(expected, "d", "-", flag).succeeds().out).isEqualTo(data);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "c | IN",
        "t | FILE",
        "--rm c a b | must come first",
        "c a b c | deplump [-d] FILE...",
        "c -x | put -- before",
        "-0 | from -1 to -9",
        "-k00 | from -1 to -9",
        "d -c a | write deplump -d -c FILE...",
        "d -fc a | write deplump -d -c FILE...",
        "c -r a | write deplump -r FILE...",
        "c -d a | write deplump -d FILE...",
        "d -9 a | write deplump -d -9 FILE...",
        "t --rm a | write deplump -t --rm FILE...",
        "--recover a | --recover goes with -d",
        "t --range=0:1 a | write deplump -dc --range START:LENGTH FILE...",
        "t --json a | write deplump -l --json FILE...",
        "--lines a | write deplump train --lines SAMPLE...",
        "a -o b | write deplump c IN OUT",
        "--recovery a | did you mean --recover?",
        "--flush-every soon | like 500ms, 5s",
        "c a -T many | not a number of threads",
        "c a --segment-size 16X | like 4096, 64K",
        "c a --segment-size 0 | segment",
        "c a --segment-size 4G | too large",
        "c a --model nonsense | nonsense",
        "d a --memory-limit lots | not a size",
        "d a - --range 5 | START:LENGTH",
        "d a - --range 5:-5 | not a size",
        "d a --range 0:5 | needs OUT",
        "d a b --range 0:5 --rm | --rm",
        "d a b --recover --rm | --rm",
        "d a b --recover --range 0:5 | --recover"
      })
  void wrongUsageIsOneLineAndStatusTwo(String arguments, String words) {
    assertThat(deplump((Object[]) arguments.split(" ")).isWrongUsage(words, "--help").out)
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "d", "t", "l"})
  void everySubcommandHasHelpAndIsInTheOverview(String name) {
    assertThat(deplump(name, "--help").succeeds().text()).startsWith("Usage: deplump " + name);
    assertThat(deplump("-h").succeeds().text()).containsPattern("\n  " + name + " +[A-Z]");
  }

  @Test
  void anInputThatCannotBeReadIsNamedWithTheCause() throws IOException {
    deplump("c", path("none")).fails("none: No such file");
    deplump("c", folder).fails("Is a directory", "tar -I");
    deplump("c", "").fails("empty file name");
    deplump("c", path("two\nlines")).fails("two\\x0alines");
    assertThat(names()).isEmpty();
  }

  @Test
  void anOutputThatCannotBeWrittenIsNamedWithTheCause() throws IOException {
    Path in = file("a", TEXT);
    deplump("c", in, path("none/a.dpl")).fails("none/a.dpl: No such file");
    deplump("c", in, path("none") + "/").fails("Not a directory");
    piping(TEXT, "c", "-f", "-", folder).fails("Is a directory");
    deplump("c", in, path("n".repeat(300))).fails("too long");
    assertThat(names()).containsExactly("a");
  }

  @Test
  void theLongestNameWorks() throws IOException {
    deplump("c", file("n".repeat(251), TEXT)).succeeds();
    assertThat(restored("n".repeat(251) + ".dpl")).isEqualTo(TEXT);
  }

  @Test
  void aMemoryLimitRefusesWorkAndSaysHowMuchItNeeds() throws IOException {
    Path packed = compressedFile("a.dpl", Samples.log(100_000, 1));
    deplump("d", "--memory-limit", "64K", packed).fails("needs", "MiB", "--memory-limit");
    deplump("c", "--memory-limit", "64K", packed, path("b")).fails("needs", "--memory-limit");
    assertThat(names()).containsExactly("a.dpl");
  }
}
