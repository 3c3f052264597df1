package org.deplump.bench.race;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.deplump.bench.corpus.Corpora;
import org.deplump.bench.corpus.Corpus;
import org.deplump.bench.corpus.Input;
import org.deplump.bench.corpus.Published;

/**
 * Sizes that are on record for the files of a race, so that a slow compressor need not run.
 *
 * @param source how they were made
 */
record Recorded(List<Standing> standings, String source) {
  /** Finds none unless all the inputs belong to one standard corpus. */
  static Recorded find(Corpora corpora, List<Input> inputs) throws IOException {
    Optional<Corpus> corpus = corpora.recognise(inputs);
    if (corpus.isEmpty()) {
      return new Recorded(List.of(), "");
    }
    Published published = Published.read(corpus.get().published(corpora.checkout()));
    List<Standing> standings = new ArrayList<>();
    published
        .sizes(inputs)
        .forEach(
            (name, sizes) ->
                standings.add(
                    new Standing(name, true, new Lap(sizes, Usage.UNKNOWN, Usage.UNKNOWN))));
    return new Recorded(standings, published.source());
  }

  /** Returns a compressor's name on our command line: its first word, or our model's spec. */
  static String key(Standing standing) {
    String name = standing.name().substring(standing.ours() ? Contestant.OURS.length() : 0);
    return name.split(" ", 2)[0].toLowerCase(Locale.ROOT);
  }

  List<String> keys() {
    return standings.stream().map(Recorded::key).toList();
  }

  List<Standing> withKeys(List<String> keys) {
    return standings.stream().filter(standing -> keys.contains(key(standing))).toList();
  }
}
