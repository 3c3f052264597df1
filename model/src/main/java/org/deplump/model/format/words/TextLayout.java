package org.deplump.model.format.words;

import org.deplump.arith.Coder;
import org.deplump.model.format.learn.Hashes;
import org.deplump.model.format.learn.Logistic;

/**
 * Joins tokens into text, and codes what they leave out: line breaks and capitals. A gap is one
 * space until the next gap comes, since the length of the text between tells best what it was.
 */
public final class TextLayout {
  private static final int NOWHERE = Integer.MIN_VALUE;
  private static final int FEATURES = 1 << 12;
  private static final float CAPITAL_RATE = 0.5f;

  /** This many lines' capitals tell verse from prose. */
  private static final int VERSE_LINES = 4;

  private static final int VERSE_MASK = (1 << VERSE_LINES) - 1;

  private final WordVocabulary vocabulary;
  private final LineBreakModel lineBreaks = new LineBreakModel();
  private final ThreeFeatureSse sentenceCapitals =
      new ThreeFeatureSse(FEATURES, FEATURES, FEATURES);
  private final ShiftCounters lineCapitals = new ShiftCounters(1 << VERSE_LINES);
  private int recentLineCapitals;

  /** The last two tokens, and their forms. */
  private int last;

  private int earlier;
  private int lastForm;
  private int earlierForm;

  /** Where the line began; it may be before the block. */
  private int lineStart;

  /** The open gap: where it is, its width, and its separator or 0. */
  private int gap = NOWHERE;

  private int gapWidth;
  private int gapMark;

  /**
   * A writer's break for the open gap; garbage in a decoder. Only the coder and the tokenizer see
   * it, and no gap stays open past a block's end, so it never steers a model.
   */
  private int gapBreak;

  /** Where the word just after that gap is, if a break could give it a capital. */
  private int head = NOWHERE;

  /** A writer's; garbage in a decoder. It only goes to the coder. */
  private boolean headIsCapital;

  TextLayout(WordVocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  public int lastForm() {
    return lastForm;
  }

  /** Tells whether the next word, if it has a capital, may be coded without. */
  public boolean mayCapitalise() {
    return TokenForm.opens(lastForm)
        || (gap != NOWHERE && gapBreak != LineBreak.NONE && TokenForm.endsInGap(lastForm));
  }

  /** Tells whether the next word, if it has a capital, is likely to owe it to its place. */
  public boolean expectsCapital() {
    return TokenForm.opens(lastForm)
        ? !followsTitle()
        : 2 * Integer.bitCount(recentLineCapitals) > VERSE_LINES;
  }

  /** Tells whether the next word is likely to be a name. */
  public boolean followsTitle() {
    return TokenForm.opens(lastForm) && TokenForm.isTitle(earlierForm);
  }

  void beginBlock(BlockText block) {
    lineStart += block.position();
  }

  /** Closes a gap that might reach the block's end, which a decoder would otherwise miss. */
  void watchEnd(Coder coder, BlockText block) {
    if (block.room() < LineBreak.MAX_LENGTH) {
      closeGap(coder, block, 0);
    }
  }

  void endBlock(BlockText block) {
    lineStart = Math.max(lineStart - block.position(), Short.MIN_VALUE);
  }

  /** Adds a token. A decoder's {@code lineBreak} and {@code capital} are anything. */
  void add(Coder coder, BlockText block, int token, int lineBreak, boolean capital) {
    int form = vocabulary.form(token);
    boolean spaced = TokenForm.endsWord(lastForm) && TokenForm.isWord(form);
    if (spaced || TokenForm.hasWhiteSpace(form)) {
      closeGap(coder, block, spaced ? 0 : TokenForm.gapStart(form));
    }
    if (spaced) {
      openGap(block.position(), 1, 0, lineBreak);
      block.putSpace();
    }
    int start = block.position();
    block.put(vocabulary.entries(), token, form);
    if (TokenForm.endsWord(form)) {
      placeWord(coder, block, start, token, form, capital);
    } else {
      placeSeparator(block, start, token, form, lineBreak);
    }
    earlier = last;
    last = token;
    earlierForm = lastForm;
    lastForm = form;
  }

  private void placeWord(
      Coder coder, BlockText block, int start, int token, int form, boolean capital) {
    if (!TokenForm.opens(lastForm)) {
      vocabulary.use(token);
      if (start == gap + 1) {
        head = TokenForm.isLowerCase(form) ? start : NOWHERE;
        headIsCapital = capital;
      }
    } else if (TokenForm.isLowerCase(form) && codeCapital(coder, token, capital)) {
      block.capitalise(start);
    }
  }

  private boolean codeCapital(Coder coder, int token, boolean capital) {
    int mask = FEATURES - 1;
    float probability =
        sentenceCapitals.open(
            0, last & mask, Hashes.of(last, earlier) & mask, Hashes.of(last, token) & mask);
    capital = Logistic.decide(coder, probability, capital);
    sentenceCapitals.learn(capital, CAPITAL_RATE);
    return capital;
  }

  private void placeSeparator(BlockText block, int start, int token, int form, int lineBreak) {
    if (TokenForm.gapWidth(form) > 0) {
      openGap(start + TokenForm.gapStart(form), TokenForm.gapWidth(form), token, lineBreak);
    } else if (TokenForm.lineStart(form) > 0) {
      lineStart = start + TokenForm.lineStart(form);
    } else if (TokenForm.length(form) == 0 && !TokenForm.endsWord(lastForm)) {
      // Only a bad code puts the empty token here, and it must not stand still.
      block.putSpace();
    }
  }

  private void openGap(int position, int width, int mark, int lineBreak) {
    gap = position;
    gapWidth = width;
    gapMark = mark;
    gapBreak = lineBreak;
    head = NOWHERE;
  }

  /** Codes what the open gap was, given that {@code coming} bytes more precede the next one. */
  private void closeGap(Coder coder, BlockText block, int coming) {
    if (gap == NOWHERE) {
      return;
    }
    int end = block.position() + coming + gapWidth - 1 - lineStart;
    int width = gapWidth;
    int lineBreak = LineBreak.NONE;
    if (lineBreaks.codeBreak(coder, gapBreak != LineBreak.NONE, gap - lineStart, end, gapMark)) {
      lineBreak = lineBreaks.codeStyle(coder, gapBreak, gapWidth, gapMark);
      width = LineBreak.length(lineBreak);
      codeHead(coder, block);
    } else {
      vocabulary.use(gapMark);
    }
    if (width > 1) {
      block.widen(gap, width);
    }
    if (lineBreak != LineBreak.NONE) {
      LineBreak.write(lineBreak, block, gap);
      lineStart = gap + width - LineBreak.indent(lineBreak);
    }
    gap = NOWHERE;
  }

  private void codeHead(Coder coder, BlockText block) {
    if (head != NOWHERE) {
      boolean capital = lineCapitals.code(coder, recentLineCapitals, headIsCapital);
      recentLineCapitals = (2 * recentLineCapitals + (capital ? 1 : 0)) & VERSE_MASK;
      if (capital) {
        block.capitalise(head);
      }
    }
  }
}
