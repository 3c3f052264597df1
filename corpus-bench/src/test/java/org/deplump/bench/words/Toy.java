package org.deplump.bench.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.deplump.bench.words.model.WordModel;
import org.deplump.bench.words.text.Text;
import org.deplump.bench.words.text.Vocabulary;
import org.deplump.model.format.memoizer.tree.Context;

/** A small generated experiment, in which words fall into classes that predict each other. */
final class Toy {
  /** A token of a text, after the words of its sentence so far, the begin mark first. */
  record Event(List<String> history, Context context, int word) {}

  private static final int CLASSES = 4;
  private static final int WORDS_PER_CLASS = 30;

  final Experiment texts;

  Toy(Path folder) throws IOException {
    write(folder);
    texts = Experiment.read(folder, true);
  }

  static void write(Path folder) throws IOException {
    List<String> train = sentences(400, 1);
    List<String> test = sentences(25, 2);
    // A wide node that is split, whole sentences again, a match past the last order that has
    // discounts of its own, and unknown words.
    for (int word = 0; word < WORDS_PER_CLASS; word++) {
      train.add("one two three c0w" + word);
    }
    train.addAll(List.of("two three c0w1", train.get(0), train.get(0), count(80), count(70)));
    test.addAll(List.of("three c0w2", "c1w1 one two three c0w7", train.get(0), count(75)));
    test.add("c0w0 strange c2w0 stranger");
    Files.write(folder.resolve("train.txt"), train);
    Files.write(folder.resolve("dev.txt"), sentences(100, 3));
    Files.write(folder.resolve("test.txt"), test);
  }

  WordModel train(String spec) {
    return new WordSpecParser().convert(spec).train(texts);
  }

  List<Event> events(WordModel model, Text text) {
    List<Event> events = new ArrayList<>();
    List<String> history = new ArrayList<>();
    Context context = model.tree().start();
    for (int position = 0; position < text.length(); position++) {
      if (history.isEmpty()) {
        history.add(Vocabulary.BEGIN_MARK);
      }
      int word = text.token(position);
      events.add(new Event(List.copyOf(history), context, word));
      history.add(texts.vocabulary().spelling(word));
      context = word == Vocabulary.END ? model.tree().start() : model.tree().after(context, word);
      if (word == Vocabulary.END) {
        history.clear();
      }
    }
    return events;
  }

  private static List<String> sentences(int count, long seed) {
    Random random = new Random(seed);
    List<String> sentences = new ArrayList<>();
    while (sentences.size() < count) {
      List<String> words = new ArrayList<>();
      int kind = random.nextInt(CLASSES);
      for (int left = 1 + random.nextInt(9); left > 0; left--) {
        words.add("c" + kind + "w" + random.nextInt(1 + random.nextInt(WORDS_PER_CLASS)));
        kind = (kind + 1) % CLASSES;
      }
      sentences.add(String.join(" ", words));
    }
    return sentences;
  }

  private static String count(int to) {
    StringBuilder sentence = new StringBuilder();
    for (int number = 0; number < to; number++) {
      sentence.append(number % 11).append(' ');
    }
    return sentence.toString().strip();
  }
}
