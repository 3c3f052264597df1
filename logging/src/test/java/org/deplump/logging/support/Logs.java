package org.deplump.logging.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.deplump.DeplumpInputStream;
import org.deplump.DeplumpOutputStream;

/** A folder of logs with numbered lines, as its owner would look at it. */
public record Logs(Path folder, boolean newestIsFirst) {
  /** Seconds until a test that has failed ends. */
  static final long PATIENCE = Long.getLong("patience", 120);

  private static final Pattern NUMBER = Pattern.compile("#(\\d+) ");
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  public interface Check {
    void run() throws Exception;
  }

  /** Returns a line that fills a file of 1 KB, and takes about 3 KB with either compressor. */
  public static String longLine(int number) {
    byte[] noise = new byte[3000];
    new Random(number).nextBytes(noise);
    return "#" + number + " " + Base64.getEncoder().encodeToString(noise);
  }

  public static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  /** Repeats a check until it passes. */
  public static void eventually(Check check) throws Exception {
    long deadline = System.nanoTime() + Duration.ofSeconds(PATIENCE).toNanos();
    while (true) {
      try {
        check.run();
        return;
      } catch (AssertionError | IOException | UncheckedIOException e) {
        if (System.nanoTime() - deadline > 0) {
          throw e;
        }
        Thread.sleep(5);
      }
    }
  }

  public Path resolve(String name) {
    return folder.resolve(name);
  }

  /** Makes an archive of one long line, as an earlier run would have. */
  public void archive(String name, int number) throws IOException {
    Files.createDirectories(resolve(name).getParent());
    try (OutputStream file = Files.newOutputStream(resolve(name));
        OutputStream out =
            name.endsWith(".dpl") ? new DeplumpOutputStream(file) : new GZIPOutputStream(file)) {
      out.write(longLine(number).getBytes(UTF_8));
    }
  }

  /** Returns every file's path within the folder, from the oldest log to the active one. */
  public List<String> names() throws IOException {
    Comparator<String> byNumbers =
        Comparator.comparing(
            name ->
                DIGITS.matcher(name).replaceAll(n -> "%012d".formatted(Long.valueOf(n.group()))));
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> !Files.isDirectory(file))
          .map(file -> folder.relativize(file).toString())
          .sorted(
              Comparator.comparing(Logs::stage)
                  .thenComparing(name -> isWaiting(name) ? name : "")
                  .thenComparing(newestIsFirst ? byNumbers.reversed() : byNumbers))
          .toList();
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof NoSuchFileException) {
        return names();
      }
      throw e;
    }
  }

  private static int stage(String name) {
    return name.matches(".*\\.(dpl|gz)") ? 0 : isWaiting(name) ? 1 : name.equals("app.log") ? 3 : 2;
  }

  private static boolean isWaiting(String name) {
    return name.matches("(.*/)?deplump-.*\\.(plain|packed)");
  }

  /** Returns the logs that are rolled and not yet archived, oldest first. */
  public List<String> waiting() throws IOException {
    return names().stream().filter(Logs::isWaiting).toList();
  }

  public List<String> uncompressed() throws IOException {
    return names().stream().filter(name -> !name.matches(".*\\.(dpl|gz)")).toList();
  }

  /** Waits until only the active file is not compressed. */
  public void awaitArchives() throws Exception {
    eventually(() -> assertThat(uncompressed()).hasSizeLessThan(2));
  }

  /** Returns the numbers in each file, under its name without the compressor's suffix. */
  public Map<String, List<Integer>> contents() throws IOException {
    Map<String, List<Integer>> contents = new TreeMap<>();
    for (String name : names()) {
      contents.put(name.replaceAll("\\.(dpl|gz)$", "*"), numbersIn(name));
    }
    return contents;
  }

  /** Returns the numbers in all files, oldest first. */
  public List<Integer> numbers() throws IOException {
    List<Integer> numbers = new ArrayList<>();
    for (String name : names()) {
      numbers.addAll(numbersIn(name));
    }
    return numbers;
  }

  public List<Integer> numbersIn(String name) throws IOException {
    try (InputStream file = Files.newInputStream(resolve(name));
        InputStream in =
            name.endsWith(".dpl") || name.endsWith(".packed")
                ? new DeplumpInputStream(file)
                : name.endsWith(".gz") ? new GZIPInputStream(file) : file) {
      return NUMBER
          .matcher(new String(in.readAllBytes(), UTF_8))
          .results()
          .map(number -> Integer.valueOf(number.group(1)))
          .toList();
    }
  }
}
