package org.deplump.model.format.bytes.best;

import org.deplump.model.format.bytes.context.LineContext;
import org.deplump.model.format.bytes.context.TextOutline;
import org.deplump.model.format.bytes.context.WordHashes;
import org.deplump.model.format.core.History;
import org.deplump.model.format.learn.Hashes;

/**
 * The contexts for prose, markup, source code and logs. The memoizer knows the last bytes already,
 * so these are about words and structure.
 */
final class TextContexts {
  /** Ends a spelled token, as a line feed ends a line. The byte after it names a column. */
  static final int UNIT_SEPARATOR = 0x1F;

  private final RecentBytes recent;
  private final WordHashes words;
  private final LineContext lines;
  private final TextOutline outline = new TextOutline();

  /** The last bytes between words, with a run of blanks as one space. */
  private int gap;

  private int wordLength;

  /** The last two letters of the previous word, which hint at its part of speech. */
  private int ending;

  /** The word that last named something: a key, a tag, an attribute or a function. */
  private int label;

  /** The last two marks of punctuation, which outlast the words between them. */
  private int marks;

  /** A hash of the last word that began with a capital. */
  private int name;

  private boolean inName;
  private int indent;
  private int lastIndent;

  TextContexts(History history, RecentBytes recent) {
    this.recent = recent;
    words = recent.words();
    lines = new LineContext(history);
  }

  /** Classes the open bracket, and the place in the word. */
  int place() {
    int enclosure =
        switch (lines.bracket()) {
          case 0 -> 0;
          case '"' -> 1;
          case '[' -> 2;
          default -> 3;
        };
    return enclosure << 4 | placeInWord();
  }

  void fillSparse(int[] hashes) {
    int word = wordOrGap();
    hashes[0] = word;
    hashes[1] = Hashes.of(word + gap, words.previous());
    hashes[2] = Hashes.of(outline.last(6));
    hashes[3] = Hashes.of(word, words.beforePrevious());
    hashes[4] = Hashes.of(word + label, lines.bracket());
    hashes[5] = Hashes.of(word + 3 * words.previous(), words.beforePrevious());
    hashes[6] = Hashes.of(lines.fieldHash(), lines.field() << 8 | lines.byteInFieldAbove());
    hashes[7] = Hashes.of(word, (int) outline.last(3));
    hashes[8] = Hashes.of(word, lines.bracket() << 8 | lines.firstByte());
    hashes[9] = recent.byteAndFollowers();
    hashes[10] = recent.last(3) >> 8;
    hashes[11] = Hashes.of(word, name);
    hashes[12] = recent.pairAndFollowers();
    hashes[13] = Hashes.of(word, 0);
  }

  void fillDense(int[] hashes, int predicted, int room) {
    int word = wordOrGap();
    int kind = (int) outline.last(1);
    hashes[0] = (int) outline.last(4);
    hashes[1] = lines.bracket() << 16 | lines.firstByte() << 8 | kind;
    hashes[2] = word;
    hashes[3] = layout(room) << 8 | kind;
    hashes[4] = Hashes.of(word + gap, ending);
    hashes[5] = predicted << 8 | recent.last(1);
    hashes[6] = marks << 16 | (int) outline.last(2);
    hashes[7] = Hashes.of(lines.fieldHash(), lines.field());
    hashes[8] = Hashes.of(label, (int) outline.last(2));
    hashes[9] = recent.last(2);
    hashes[10] = Hashes.of(word + gap, words.previous());
    hashes[11] = Hashes.of(0, (int) outline.last(2));
    hashes[12] = lines.firstByte() == 0 ? indentation() << 8 | kind : -Math.min(wordLength, 15);
    hashes[13] = recent.last(1);
    hashes[14] = Hashes.of(words.previous(), (int) outline.last(3));
    hashes[15] = lines.byteInFieldAbove() << 8 | lines.byteAbove();
  }

  /** Takes note of the last of the recent bytes. */
  void append(int symbol) {
    boolean endsLine = symbol == '\n' || symbol == UNIT_SEPARATOR;
    if (lines.firstByte() == 0) {
      indent = lines.column();
    } else if (endsLine) {
      lastIndent = indent;
    }
    lines.append(endsLine ? '\n' : symbol);
    outline.append(symbol);
    if (words.current() != 0) {
      inName = wordLength++ == 0 ? TextOutline.kindOf(symbol) == 'A' : inName;
      return;
    }
    if (wordLength > 0) {
      endWord();
    }
    appendToGap(symbol);
  }

  void resetTo(TextContexts original) {
    lines.resetTo(original.lines);
    outline.resetTo(original.outline);
    gap = original.gap;
    wordLength = original.wordLength;
    ending = original.ending;
    label = original.label;
    marks = original.marks;
    name = original.name;
    inName = original.inName;
    indent = original.indent;
    lastIndent = original.lastIndent;
  }

  /** Returns 0 between words, 1 to 7 in a word, 8 to 14 in a name, and 15 in a number. */
  private int placeInWord() {
    if (wordLength == 0) {
      return outline.last(1) == '0' ? 15 : 0;
    }
    return Math.min(wordLength, 7) + (inName ? 7 : 0);
  }

  /** In wrapped prose the margin matters, and elsewhere the line above. */
  private int layout(int room) {
    if (room > 0) {
      return -(room << 8 | Math.min(wordLength, 3));
    }
    return column() << 8 | TextOutline.kindOf(lines.byteAbove());
  }

  /** Returns what this line lacks of the last one's indent, and the mark that may change it. */
  private int indentation() {
    return (lastIndent - column()) << 8 | (marks & 0xFF);
  }

  private int column() {
    return Math.min(lines.column(), 0xFF);
  }

  private int wordOrGap() {
    return words.current() != 0 ? words.current() : gap;
  }

  private void endWord() {
    ending = recent.last(3) >> 8;
    name = inName ? words.previous() : name;
    wordLength = 0;
    gap = 0;
  }

  private void appendToGap(int symbol) {
    if (symbol <= ' ') {
      gap = (gap & 0xFF) == ' ' ? gap : gap << 8 | ' ';
      return;
    }
    gap = gap << 8 | symbol;
    if (TextOutline.kindOf(symbol) != '0') {
      marks = marks << 8 | symbol;
    }
    if (symbol == '=' || symbol == ':' || symbol == '>' || symbol == '(') {
      label = words.previous();
    }
  }
}
