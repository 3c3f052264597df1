package org.deplump.model.levels.words;

import org.deplump.arith.Coder;
import org.deplump.model.levels.learn.Hashes;
import org.deplump.model.levels.learn.Logistic;

/**
 * Joins tokens into text, and codes what they leave out: line breaks and capitals. A gap is one
 * space until the next gap comes, since the length of the text between tells best what it was.
 */
final class Layout {
  private static final int NOWHERE = -1;
  private static final int FEATURES = 1 << 12;
  private static final float CAPITAL_RATE = 0.5f;

  /** This many lines' capitals tell verse from prose. */
  private static final int VERSE_LINES = 4;

  private static final int VERSE_MASK = (1 << VERSE_LINES) - 1;

  private final Lexicon lexicon;
  private final Wrapping wrapping = new Wrapping();
  private final Gate sentenceCapitals = new Gate(FEATURES, FEATURES, FEATURES);
  private final Odds lineCapitals = new Odds(1 << VERSE_LINES);
  private int recentLineCapitals;

  /** The last two tokens, and their forms. */
  private int last;

  private int earlier;
  private int lastForm;
  private int earlierForm;

  /** Where the line began; it may be before the block. */
  private int lineStart;

  /** The open gap: where it is, its width, its separator or 0, and an encoder's break. */
  private int gap = NOWHERE;

  private int gapWidth;
  private int gapMark;
  private int gapBreak;

  /** Where the word just after that gap is, if a break could give it a capital. */
  private int head = NOWHERE;

  private boolean headIsCapital;

  Layout(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  int lastForm() {
    return lastForm;
  }

  /** Tells whether the next word, if it has a capital, may be coded without. */
  boolean mayCapitalise() {
    return Form.opens(lastForm) || (gap != NOWHERE && gapBreak != LineBreak.NONE && Form.gapWidth(lastForm) > 0);
  }

  /** Tells whether the next word, if it has a capital, is likely to owe it to its place. */
  boolean expectsCapital() {
    return Form.opens(lastForm) ? !followsTitle() : 2 * Integer.bitCount(recentLineCapitals) > VERSE_LINES;
  }

  /** Tells whether the next word is likely to be a name. */
  boolean followsTitle() {
    return Form.opens(lastForm) && Form.isTitle(earlierForm);
  }

  void beginBlock(Page page) {
    lineStart += page.position();
  }

  void endBlock(Page page) {
    lineStart = Math.max(lineStart - page.position(), Short.MIN_VALUE);
  }

  /** Adds a token. A decoder's {@code lineBreak} and {@code capital} are anything. */
  void add(Coder coder, Page page, int token, int lineBreak, boolean capital) {
    int form = lexicon.form(token);
    boolean spaced = Form.endsWord(lastForm) && Form.isWord(form);
    if (spaced || Form.hasWhiteSpace(form)) {
      closeGap(coder, page, spaced ? 0 : Form.gapStart(form));
    }
    if (Form.endsWord(form)) {
      if (spaced) {
        openGap(page.position(), 1, 0, lineBreak);
        page.putSpace();
      }
      addWord(coder, page, token, form, spaced, capital);
    } else {
      addSeparator(page, token, form, lineBreak);
    }
    // An open gap hides the block's end from a decoder.
    if (page.room() < LineBreak.MAX_LENGTH) {
      closeGap(coder, page, 0);
    }
    earlier = last;
    last = token;
    earlierForm = lastForm;
    lastForm = form;
  }

  private void addWord(Coder coder, Page page, int token, int form, boolean spaced, boolean capital) {
    int start = page.position();
    page.put(lexicon.vocabulary(), token, Form.length(form));
    if (!Form.opens(lastForm)) {
      lexicon.use(token);
      if (spaced || Form.gapWidth(lastForm) > 0) {
        head = Form.isLowerCase(form) ? start : NOWHERE;
        headIsCapital = capital;
      }
    } else if (Form.isLowerCase(form) && codeCapital(coder, token, capital)) {
      page.capitalise(start);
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

  private void addSeparator(Page page, int token, int form, int lineBreak) {
    int start = page.position();
    if (Form.gapWidth(form) > 1) {
      page.putNarrowed(lexicon.vocabulary(), token, form);
    } else {
      page.put(lexicon.vocabulary(), token, Form.length(form));
    }
    if (Form.gapWidth(form) > 0) {
      openGap(start + Form.gapStart(form), Form.gapWidth(form), token, lineBreak);
    } else if (Form.lineStart(form) > 0) {
      lineStart = start + Form.lineStart(form);
    } else if (Form.length(form) == 0 && !Form.endsWord(lastForm)) {
      // Only a bad code puts the empty token here, and it must not stand still.
      page.putSpace();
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
  private void closeGap(Coder coder, Page page, int coming) {
    if (gap == NOWHERE) {
      return;
    }
    int end = page.position() + coming + gapWidth - 1 - lineStart;
    int lineBreak = wrapping.code(coder, gapBreak, gap - lineStart, end, gapWidth, gapMark);
    if (lineBreak != LineBreak.NONE) {
      breakLine(coder, page, lineBreak);
    } else if (gapMark != 0) {
      lexicon.use(gapMark);
      page.widen(gap, gapWidth);
    }
    gap = NOWHERE;
  }

  private void breakLine(Coder coder, Page page, int lineBreak) {
    if (head != NOWHERE) {
      boolean capital = lineCapitals.code(coder, recentLineCapitals, headIsCapital);
      recentLineCapitals = (2 * recentLineCapitals + (capital ? 1 : 0)) & VERSE_MASK;
      if (capital) {
        page.capitalise(head);
      }
    }
    lineStart = gap + LineBreak.write(lineBreak, page, gap) - LineBreak.indent(lineBreak);
  }
}
