package org.deplump.bench.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.deplump.bench.corpus.Packing;

/** A strict reader of the ARPA format, which shares no code with the writer or the models. */
final class PlainArpa {
  private record Entry(double logProbability, double logBackOff) {}

  private final Map<String, Entry> entries = new HashMap<>();
  private final List<Integer> sections = new ArrayList<>();

  PlainArpa(Path file) throws IOException {
    Iterator<String> lines = Files.readAllLines(file).iterator();
    assertThat(lines.next()).isEqualTo("\\data\\");
    for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
      sections.add(Integer.valueOf(line.replace("ngram " + (sections.size() + 1) + "=", "")));
    }
    for (int order = 1; order <= sections.size(); order++) {
      assertThat(lines.next()).isEqualTo("\\" + order + "-grams:");
      for (int left = sections.get(order - 1); left > 0; left--) {
        add(lines.next(), order);
      }
      assertThat(lines.next()).isEmpty();
    }
    assertThat(lines.next()).isEqualTo("\\end\\");
    assertThat(lines.hasNext()).isFalse();
    assertThat(entries.keySet().containsAll(List.of("<s>", "</s>", "<unk>"))).isTrue();
  }

  List<Integer> sections() {
    return sections;
  }

  double perplexity(Path text) throws IOException {
    byte[] bytes = Packing.read(text, InputStream::readAllBytes);
    double sum = 0;
    int tokens = 0;
    for (String sentence : new String(bytes, StandardCharsets.UTF_8).lines().toList()) {
      List<String> words = new ArrayList<>(List.of("<s>"));
      for (String word : (sentence + " </s>").split(" ", -1)) {
        words.add(entries.containsKey(word) ? word : "<unk>");
        sum +=
            logProbability(
                words.subList(Math.max(0, words.size() - sections.size()), words.size()));
        tokens++;
      }
    }
    return Math.pow(10, -sum / tokens);
  }

  private double logProbability(List<String> ngram) {
    Entry entry = entries.get(String.join(" ", ngram));
    if (entry != null) {
      return entry.logProbability();
    }
    Entry context = entries.get(String.join(" ", ngram.subList(0, ngram.size() - 1)));
    return (context == null ? 0 : context.logBackOff())
        + logProbability(ngram.subList(1, ngram.size()));
  }

  private void add(String line, int order) {
    String[] fields = line.split("\t", -1);
    String ngram = fields[1];
    Entry entry =
        new Entry(
            Double.parseDouble(fields[0]), fields.length > 2 ? Double.parseDouble(fields[2]) : 0);
    boolean sound =
        entry.logProbability() < 0
            && fields.length <= (order == sections.size() ? 2 : 3)
            && ngram.split(" ", -1).length == order
            && (order == 1 || entries.containsKey(ngram.substring(0, ngram.lastIndexOf(' '))))
            && entries.put(ngram, entry) == null;
    if (!sound) {
      throw new AssertionError("malformed, repeated or without its context: " + line);
    }
  }
}
