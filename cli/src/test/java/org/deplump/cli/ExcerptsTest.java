package org.deplump.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.model.ModelSpec;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Windows, merges, tails and ranges give the same on every form of a log. */
class ExcerptsTest extends InFolder {
  private static final Instant START = Instant.parse("2023-12-31T20:00:00Z");

  /** Each has a place for a time and one for text. */
  private static final List<String> FORMS =
      List.of(
          "yyyy-MM-dd'T'HH:mm:ssXXX|%s %s",
          "yyyy-MM-dd HH:mm:ss,SSS|\033[32m%s\033[0m %s\r",
          "MMM ppd HH:mm:ss|%s host %s",
          "dd/MMM/yyyy:HH:mm:ss Z|10.0.0.1 - - [%s] %s",
          "yyyy-MM-dd'T'HH:mm:ssXXX|{\"due\":\"2031-01-01T00:00:00Z\",\"time\":\"%s\",\"m\":\"%s\"}");

  private record Entry(Instant time, String text) {}

  private static List<Entry> entries(Random random, int count, String form) {
    String[] halves = form.split("\\|", 2);
    DateTimeFormatter format = DateTimeFormatter.ofPattern(halves[0], Locale.ENGLISH);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Instant time = START.plusSeconds(60L * i - (random.nextInt(60) == 0 ? 4000 : 0));
      int offset = halves[0].matches(".*[XZ]") ? random.nextInt(5) : 2;
      String message = "m" + i + "x".repeat(random.nextInt(50) == 0 ? random.nextInt(6000) : 9);
      String trace = "\tat a.Trace\n".repeat(random.nextInt(8) == 0 ? random.nextInt(40) : 0);
      entries.add(
          new Entry(
              time,
              halves[1].formatted(format.format(time.atOffset(ZoneOffset.ofHours(offset))), message)
                  + "\n"
                  + trace));
    }
    return entries;
  }

  private static String textOf(Stream<Entry> entries) {
    return entries.map(Entry::text).collect(Collectors.joining());
  }

  private static byte[] packed(byte[] text, int segmentSize, boolean index) {
    return Deplump.compress(
        text,
        DeplumpOptions.defaults()
            .withModel(ModelSpec.parse("fast-1.0"))
            .withSegmentSize(segmentSize)
            .withIndex(index));
  }

  /**
   * Returns the log as plain text, as gzip, without an index, with one, and as three joined
   * members.
   */
  private List<Path> forms(String log, Random random) throws IOException {
    byte[] text = log.getBytes(UTF_8);
    int size = List.of(64, 300, 2000, 1 << 16).get(random.nextInt(4)) + text.length / 200;
    int one = random.nextInt(text.length + 1);
    int two = one + random.nextInt(text.length - one + 1);
    byte[] joined =
        concat(
            concat(
                packed(Arrays.copyOf(text, one), size, true),
                packed(Arrays.copyOfRange(text, one, two), size, random.nextBoolean())),
            packed(Arrays.copyOfRange(text, two, text.length), size, true));
    List<Path> files =
        List.of(
            file("log", text),
            file("log.gz", Packers.pack("gz", text)),
            file("bare.dpl", packed(text, size, false)),
            file("indexed.dpl", packed(text, size, true)),
            file("joined.dpl", joined));
    for (Path file : files) {
      Files.setLastModifiedTime(file, FileTime.from(START.plus(Duration.ofDays(30))));
    }
    return files;
  }

  private static String lastLines(String text, int count) {
    List<String> lines = text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)", 0));
    return String.join("", lines.subList(Math.max(lines.size() - count, 0), lines.size()));
  }

  @Test
  void aWindowIsWhatAPlainReadingGives() throws IOException {
    compareWindows(new Random(31), FORMS.size());
  }

  @Test
  @Tag("slow")
  void manyMoreWindowsAreToo() throws IOException {
    compareWindows(new Random(33), 8 * FORMS.size());
  }

  private void compareWindows(Random random, int rounds) throws IOException {
    for (int round = 0; round < rounds; round++) {
      int count = round % 5 == 2 ? 700 : 120;
      List<Entry> entries = entries(random, count, FORMS.get(round % FORMS.size()));
      for (Path file : forms("\uFEFFA title\n" + textOf(entries.stream()), random)) {
        Instant since = START.plusSeconds(60L * random.nextInt(count) - 600);
        Instant until = since.plusSeconds(60L * random.nextInt(90));
        Stream<Entry> inside =
            entries.stream().filter(e -> !e.time().isBefore(since) && e.time().isBefore(until));
        assertThat(
                deplump("-dcf", "--zone", "+02:00", "--since", since, "--until", until, file)
                    .succeeds()
                    .text())
            .as("round %s, %s", round, file)
            .isEqualTo(textOf(inside));
      }
    }
  }

  @Test
  void aTailIsWhatAPlainReadingGives() throws IOException {
    Random random = new Random(32);
    for (int round = 0; round < 7; round++) {
      String whole = textOf(entries(random, 5 * round, FORMS.get(0)).stream());
      String log = whole.substring(0, whole.length() - (whole.isEmpty() ? 0 : round % 3));
      for (Path file : forms(log, random)) {
        for (int lines : new int[] {0, 1, 2, random.nextInt(90), 999}) {
          assertThat(deplump("-dcf", "--tail", lines, file).succeeds().text())
              .as("round %s, %s lines of %s", round, lines, file)
              .isEqualTo(lastLines(log, lines));
        }
      }
    }
  }

  @Test
  void aFileThatBreaksOffHasTheTailOfWhatIsSound() throws IOException {
    byte[] whole =
        packed(textOf(entries(new Random(7), 8, FORMS.get(0)).stream()).getBytes(UTF_8), 100, true);
    for (int length = 20; length < whole.length; length += 13) {
      Path file = file("cut.dpl", Arrays.copyOf(whole, length));
      String sound = deplump("-dc", file).text();
      assertThat(deplump("-dc", "--tail", 2, file).fails("truncated").text())
          .as("at %s", length)
          .isEqualTo(lastLines(sound, 2));
    }
  }

  @Test
  void aRangeIsTheSameInEveryFormat() throws IOException {
    for (Path file : forms("0123456789", new Random(1))) {
      assertThat(deplump("-dcf", "--range=2:3", file).succeeds().text()).isEqualTo("234");
      assertThat(deplump("-dcf", "--range=-4:2", file).succeeds().text()).isEqualTo("67");
      assertThat(deplump("-dcf", "--range=-40:", file).succeeds().text()).isEqualTo("0123456789");
      deplump("-dcf", "--range=8:3", file).fails("goes past the end", "10 bytes");
      deplump("-dcf", "--range=11:", file).fails("goes past the end");
    }
  }

  @Test
  void segmentsOutsideAreNotRestored() throws IOException {
    String log = textOf(entries(new Random(3), 1500, FORMS.get(0)).stream());
    byte[] bytes = packed(log.getBytes(UTF_8), 1 << 16, true);
    bytes[100] ^= 1;
    Path file = file("log.dpl", bytes);

    assertThat(deplump("-dc", "--since", START.plusSeconds(60 * 1499), file).succeeds().text())
        .contains("m1499");
    assertThat(deplump("-dc", "--tail", 3, file).succeeds().text()).isEqualTo(lastLines(log, 3));
    deplump("-dc", "--until", START.plusSeconds(600), file).fails("damaged");
  }

  @Test
  void filesComeOldestFirstAndNoLinesJoin() throws IOException {
    Path newer = file("a.log", "2024-03-02 00:00 newer\n".getBytes(UTF_8));
    Path older = compressedFile("b.dpl", "2024-03-01 00:00 older".getBytes(UTF_8));
    Path empty = file("c.log", new byte[0]);

    assertThat(deplump("-dcf", "--since", "2024-01-01", newer, empty, older).succeeds().text())
        .isEqualTo("2024-03-01 00:00 older\n2024-03-02 00:00 newer\n");
    assertThat(deplump("-dcfr", "--until", "1h", folder).succeeds().text())
        .startsWith("2024-03-01");
  }

  @Test
  void aMergeSortsEntriesAndMarksTheirLines() throws IOException {
    Path a =
        file(
            "a",
            "2024-03-01 00:01 a1\n2099-01-01 00:00 stray\n2024-03-01 00:03 a3\n\ttrace"
                .getBytes(UTF_8));
    Path b = compressedFile("b.dpl", "2024-03-01 00:02 b2\n2024-03-01 00:04 b4\n".getBytes(UTF_8));

    assertThat(deplump("-dcf", "--merge", b, a).succeeds().text().replace(folder + "/", ""))
        .isEqualTo(
            """
            a:2024-03-01 00:01 a1
            b.dpl:2024-03-01 00:02 b2
            a:2024-03-01 00:03 a3
            a:\ttrace
            b.dpl:2024-03-01 00:04 b4
            a:2099-01-01 00:00 stray
            """);
  }

  @Test
  void aMergeThatOutgrowsItsMemoryIsTheSame() throws IOException {
    Random random = new Random(4);
    for (int i = 0; i < 6; i++) {
      file("log" + i, textOf(entries(random, 200, FORMS.get(0)).stream()).getBytes(UTF_8));
    }
    String inMemory = deplump("-dcfr", "--merge", folder).succeeds().text();

    assertThat(deplump("-dcfr", "--merge", "--memory-limit", "1M", folder).succeeds().text())
        .isEqualTo(inMemory);
    assertThat(deplump("-dcfr", "--merge", "--tail", 7, folder).succeeds().text())
        .isEqualTo(lastLines(inMemory, 7));
  }

  @Test
  void yearsAreCountedBackFromTheFilesTime() throws IOException {
    String log = "Nov  1 00:00:00 a\nFeb  1 00:00:00 b\nOct  1 00:00:00 c\nJan  2 00:00:00 d\n";
    for (Path file : forms(log, new Random(5))) {
      assertThat(
              deplump("-dcf", "--since", "2023-01-01", "--until", "2023-06-01", file)
                  .succeeds()
                  .text())
          .isEqualTo("Feb  1 00:00:00 b\n");
      assertThat(deplump("-dcf", "--year", 2010, "--until", "2011-01-01", file).succeeds().text())
          .isEqualTo("Nov  1 00:00:00 a\n");
    }
  }

  @Test
  void whatALogCannotSayIsAnErrorThatNamesTheFlag() throws IOException {
    for (Path file : forms("01/02/2024 10:00:00 up\n", new Random(6))) {
      deplump("-dcf", "--since", "2024-01-15", file).fails("day and month", "--time-format");
      assertThat(
              deplump("-dcf", "--since", "2024-01-15", "--time-format", "%d/%m/%Y %T", file)
                  .succeeds()
                  .text())
          .contains("up");
    }
    piping("2024-03-15 10:00 up\r".repeat(3).getBytes(UTF_8), "-dcf", "--merge")
        .fails("carriage returns");
    piping(TEXT, "-dcf", "--since", "2h").fails("no time found", "--time-key", "--time-format");
  }

  @ParameterizedTest
  @CsvSource({
    "--since, 01/02/2024",
    "--since, 2024",
    "--since, 2024-02-30",
    "--until, 3M",
    "--zone, Mars",
    "--year, 24",
    "--time-format, dd/mm"
  })
  void aValueInDoubtIsWrongUsage(String flag, String value) {
    deplump("-dcf", "--merge", flag, value).isWrongUsage(flag, value);
  }
}
