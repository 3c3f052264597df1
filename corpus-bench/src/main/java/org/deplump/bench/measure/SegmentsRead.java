package org.deplump.bench.measure;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deplump.Deplump;
import org.deplump.OriginalRange;

/**
 * For {@code bin/command-bench skips}: the share of segments without a string that a search for it
 * reads.
 */
public final class SegmentsRead {
  private static final int QUERIES = 60;
  private static final int TRIES = 50_000;
  private static final Pattern RUN = Pattern.compile("[\\w.:-]+");

  /** Long ids, shorter ones, words, addresses, and short numbers. */
  private static final List<Pattern> KINDS =
      Stream.of(
              "(?=.*\\d)(?=.*[a-f])[\\w-]{32,64}",
              "(?=.*\\d)(?=.*[a-f])[\\w-]{16,31}",
              "[A-Za-z]{6,30}",
              "(\\d{1,3}\\.){3}\\d{1,3}",
              "\\d{5,9}")
          .map(Pattern::compile)
          .toList();

  private SegmentsRead() {}

  /** Prints a row of a table for the log {@code args[0]}, whose indexed file is {@code args[1]}. */
  public static void main(String[] args) throws IOException {
    String log = Files.readString(Path.of(args[0]), ISO_8859_1);
    StringBuilder row = new StringBuilder();
    try (SeekableByteChannel file = Files.newByteChannel(Path.of(args[1]))) {
      int size = Deplump.list(file).get(0).segmentSize();
      List<String> segments = new ArrayList<>();
      for (int start = 0; start < log.length(); start += size) {
        segments.add(log.substring(start, Math.min(start + size, log.length())));
      }
      for (Pattern kind : KINDS) {
        row.append(" | ").append(share(file, segments, size, queries(log, kind)));
      }
    }
    System.out.println(row + " |");
  }

  /** Draws them evenly from the distinct runs of a sample. */
  private static List<String> queries(String log, Pattern kind) {
    Random random = new Random(1);
    Set<String> found = new LinkedHashSet<>();
    Matcher run = RUN.matcher(log);
    for (int i = 0; i < TRIES; i++) {
      // The first run may be the end of one.
      if (run.find(random.nextInt(log.length()))
          && run.find()
          && kind.matcher(run.group()).matches()) {
        found.add(run.group());
      }
    }
    List<String> queries = new ArrayList<>(found);
    Collections.shuffle(queries, random);
    return queries.subList(0, Math.min(QUERIES, queries.size()));
  }

  private static String share(
      SeekableByteChannel file, List<String> segments, int size, List<String> queries)
      throws IOException {
    int lacking = 0;
    int read = 0;
    for (String query : queries) {
      List<OriginalRange> ranges = Deplump.rangesHolding(file, query);
      for (int i = 0; i < segments.size(); i++) {
        long middle = (long) i * size + segments.get(i).length() / 2;
        if (!segments.get(i).contains(query)) {
          lacking++;
          read +=
              ranges.stream().anyMatch(r -> r.start() <= middle && middle < r.start() + r.length())
                  ? 1
                  : 0;
        }
      }
    }
    return lacking < 20 ? "too few" : String.format(Locale.ROOT, "%.1f%%", 100.0 * read / lacking);
  }
}
