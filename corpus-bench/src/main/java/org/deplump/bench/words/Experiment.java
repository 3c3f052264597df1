package org.deplump.bench.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.deplump.bench.corpus.Packing;
import org.deplump.bench.words.text.Text;
import org.deplump.bench.words.text.Vocabulary;

/**
 * The texts of a folder, numbered by the training text's vocabulary.
 *
 * @param dev present if a model is to be tuned
 */
record Experiment(Vocabulary vocabulary, Text train, Text test, Optional<Text> dev) {
  static Experiment read(Path folder, boolean tuned) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IOException(folder + ": not a folder");
    }
    Path trainFile = find(folder, "train.txt", "");
    Path testFile = find(folder, "test.txt", "");
    Path devFile = tuned ? find(folder, "dev.txt", ", and plre chooses its ranks on it") : null;
    Vocabulary vocabulary = new Vocabulary();
    return new Experiment(
        vocabulary,
        Text.learn(trainFile, vocabulary),
        Text.read(testFile, vocabulary),
        devFile == null ? Optional.empty() : Optional.of(Text.read(devFile, vocabulary)));
  }

  private static Path find(Path folder, String name, String need) throws IOException {
    return Packing.find(folder, name)
        .orElseThrow(() -> new IOException(folder.resolve(name) + " is missing" + need));
  }
}
