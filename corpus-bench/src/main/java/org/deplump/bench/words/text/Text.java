package org.deplump.bench.words.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.input.BOMInputStream;
import org.deplump.bench.corpus.Packing;
import org.deplump.model.format.memoizer.tree.SentenceTree;

/** Sentences as the numbers of their words, each followed by {@link Vocabulary#END}. */
public final class Text {
  /** ASCII's white space, and the byte-order mark, which joined files have in their middle. */
  private static final String SEPARATORS = " \t\f\u000B\uFEFF";

  /** No text has it. Bad bytes are read as it too, so that their line can be named. */
  private static final String NUL = "\0";

  private int[] tokens = new int[1024];
  private int length;

  private Text() {}

  /** Reads a training text, whose words join the vocabulary. */
  public static Text learn(Path file, Vocabulary vocabulary) throws IOException {
    return Packing.read(file, in -> parse(in, vocabulary::add));
  }

  /** Reads a text in which a word outside the vocabulary is unknown. */
  public static Text read(Path file, Vocabulary vocabulary) throws IOException {
    return Packing.read(file, in -> parse(in, vocabulary::find));
  }

  /** Counts the end marks too. */
  public int length() {
    return length;
  }

  public int token(int position) {
    return tokens[position];
  }

  /** Returns how often a word or mark occurs. */
  public int count(int word) {
    return (int) IntStream.of(tokens).limit(length).filter(token -> token == word).count();
  }

  private static Text parse(InputStream in, IOFunction<String, Integer> numbering)
      throws IOException {
    Text text = new Text();
    try (BufferedReader lines = decode(in)) {
      int number = 1;
      for (String line; (line = lines.readLine()) != null; number++) {
        try {
          text.addSentence(line, numbering);
        } catch (IOException e) {
          throw new IOException("line " + number + ": " + e.getMessage(), e);
        }
      }
    }
    if (text.length == 0) {
      throw new IOException("the file is empty: it has no words");
    }
    return text;
  }

  private static BufferedReader decode(InputStream in) throws IOException {
    BOMInputStream marked =
        BOMInputStream.builder()
            .setInputStream(in)
            .setByteOrderMarks(ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
            .get();
    Charset charset = marked.hasBOM() ? Charset.forName(marked.getBOMCharsetName()) : UTF_8;
    CharsetDecoder decoder =
        charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith(NUL);
    return new BufferedReader(new InputStreamReader(marked, decoder));
  }

  private void addSentence(String line, IOFunction<String, Integer> numbering) throws IOException {
    if (line.contains(NUL)) {
      throw new IOException("not UTF-8 or marked UTF-16, or it holds a NUL; convert the file");
    }
    int before = length;
    for (var words = new StringTokenizer(line, SEPARATORS); words.hasMoreTokens(); ) {
      String word = words.nextToken();
      if (Vocabulary.MARKS.contains(word)) {
        throw new IOException("the token " + word + " is one of the marks; remove or rename it");
      }
      add(numbering.apply(word));
    }
    if (length > before) {
      add(Vocabulary.END);
    }
  }

  private void add(int token) throws IOException {
    if (length == SentenceTree.MAX_LENGTH) {
      throw new IOException("more than the " + length + " tokens that the tree holds");
    }
    if (length == tokens.length) {
      tokens = Arrays.copyOf(tokens, 2 * length);
    }
    tokens[length++] = token;
  }
}
