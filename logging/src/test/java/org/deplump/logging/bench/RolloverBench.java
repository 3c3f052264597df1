package org.deplump.logging.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.zip.GZIPInputStream;
import org.deplump.Deplump;
import org.deplump.logging.support.Logs;
import org.deplump.logging.support.Setup;
import org.deplump.logging.support.Setup.Kind;
import org.deplump.testing.Lines;

/** Prints the table of docs/logging.md: {@code RolloverBench WORK_FOLDER [LOG]}. */
public final class RolloverBench {
  private static final int ROUNDS = 5;
  private static final int BYTES = 24 << 20;
  private static final String FILE_SIZE = "4MB";

  private record Figures(double linesPerSecond, double worstMillis, double seconds, Logs logs) {}

  private final Path work;
  private final Path input;

  private RolloverBench(Path work, Path input) {
    this.work = work;
    this.input = input;
  }

  public static void main(String[] args) throws Exception {
    Path work = Path.of(args[0]);
    Path input = work.resolve("input");
    byte[] log = args.length > 1 ? Files.readAllBytes(Path.of(args[1])) : Lines.log(BYTES, 1);
    try (OutputStream out = Files.newOutputStream(input)) {
      for (int left = BYTES; left > 0; left -= log.length) {
        out.write(log, 0, Math.min(left, log.length));
      }
    }
    System.out.println(
        "| Policy | Suffix | Lines/s | Worst pause, ms | Size | Keeps up with, MB/s |");
    System.out.println("|---|---|--:|--:|--:|--:|");
    RolloverBench bench = new RolloverBench(work, input);
    bench.compare("Logback, size and time", Kind.SIZE_AND_TIME);
    bench.compare("Logback, fixed window", Kind.FIXED_WINDOW);
    bench.compare("Log4j", Kind.LOG4J);
  }

  private void compare(String title, Kind kind) throws Exception {
    List<Figures> gzip = new ArrayList<>();
    List<Figures> ours = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      gzip.add(measure(setup(kind).theirs(".gz"), round == 0));
      ours.add(measure(setup(kind), round == 0));
    }
    print(title, ".gz", gzip);
    print("", ".dpl", ours);
  }

  private Setup setup(Kind kind) throws IOException {
    // Logback's size trigger would otherwise ask the disk for the size at each event.
    return new Setup(kind, Files.createTempDirectory(work, "round")).size(FILE_SIZE).checkEvery(10);
  }

  private Figures measure(Setup setup, boolean drain) throws Exception {
    setup.write();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xms512m",
                "-Xmx512m",
                "-cp",
                System.getProperty("java.class.path"),
                Round.class.getName(),
                setup.kind().framework(),
                setup.folder().toString(),
                input.toString(),
                Boolean.toString(drain))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    List<String> output =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    if (process.waitFor() != 0) {
      throw new IOException("a round failed: " + output);
    }
    String[] fields = output.get(output.size() - 1).split(" ", -1);
    if (!drain) {
      // Or the kernel would write these files out during a later round.
      for (String name : setup.logs().names()) {
        Files.delete(setup.logs().resolve(name));
      }
    }
    return new Figures(
        Double.parseDouble(fields[0]),
        Double.parseDouble(fields[1]),
        Double.parseDouble(fields[2]),
        setup.logs());
  }

  private static void print(String title, String suffix, List<Figures> rounds) throws IOException {
    Figures drained = rounds.get(0);
    long packed = 0;
    long plain = 0;
    for (String name : drained.logs().names()) {
      if (name.endsWith(suffix)) {
        packed += Files.size(drained.logs().resolve(name));
        plain += restoredSize(drained.logs().resolve(name));
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | `%s` | %,.0f | %.0f | %.1f%% | %.1f |%n",
        title,
        suffix,
        Math.rint(median(rounds, Figures::linesPerSecond) / 1000) * 1000,
        median(rounds, Figures::worstMillis),
        100.0 * packed / plain,
        plain / 1e6 / drained.seconds());
  }

  private static long restoredSize(Path archive) throws IOException {
    try (InputStream file = Files.newInputStream(archive)) {
      return archive.toString().endsWith(".gz")
          ? new GZIPInputStream(file).transferTo(OutputStream.nullOutputStream())
          : Deplump.list(file).get(0).originalSize();
    }
  }

  private static double median(List<Figures> rounds, ToDoubleFunction<Figures> figure) {
    return rounds.stream().mapToDouble(figure).sorted().toArray()[rounds.size() / 2];
  }
}
