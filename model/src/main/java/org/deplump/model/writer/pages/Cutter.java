package org.deplump.model.writer.pages;

import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.tokens.Vocabulary;
import org.deplump.model.writer.cut.Cut;
import org.deplump.model.writer.cut.Lexer;

/**
 * Runs a lexer, and gives each of its fields a place in a layout. The marks that open and close a
 * value are no steps: their glue joins the glue before.
 */
public final class Cutter {
  /** A line's start is a better place to go on from than a field's, unless it is this far back. */
  private static final int LONG_LINE = 1 << 13;

  private static final double SLACK = 1.1;

  private final Layout layout;

  // The last place, up to the end of the last cut, from which a lexer could start again.
  private int resumeAt;
  private int resumeField;

  /** A little more than the last cut had, which sizes the next one's arrays. */
  private double stepsPerByte = 1.0 / 16;

  public Cutter(Layout layout) {
    this.layout = layout;
  }

  /**
   * Cuts a stretch of text, which may begin and end in the middle of a token.
   *
   * @param start where to begin, in the field {@code startField}, so as to know the way by {@code
   *     from}
   */
  public Fields cut(
      Cut cut,
      byte[] text,
      int start,
      int startField,
      int from,
      int to,
      int maxSteps,
      MemoryAccount memory) {
    Lexer lexer = cut.lexer(text, start, text.length);
    Fields fields =
        new Fields(text, from, Math.min(maxSteps, (int) ((to - from) * stepsPerByte) + 1), memory);
    layout.startAt(startField);
    resumeAt = start;
    resumeField = startField;
    for (int at = start; at < text.length; at = lexer.glueEnd()) {
      lexer.scan(at);
      boolean isMark = lexer.valueEnd() == at && lexer.blank() != Vocabulary.EMPTY;
      boolean isStep = !isMark && lexer.glueEnd() > at;
      if (layout.isOutermost() && at <= to && at > resumeAt) {
        noteResumption(text, at);
      }
      if ((at >= to && isStep) || fields.steps() == maxSteps) {
        break;
      } else if (isMark) {
        layout.passMark(lexer.blank());
      }
      int end = Math.min(lexer.glueEnd(), to);
      if (end > Math.max(at, from) && (isStep || !fields.extendTo(end))) {
        fields.add(layout.field(), at, lexer.valueEnd(), lexer.glueEnd(), to);
      }
      layout.passGlue(text, lexer.valueEnd(), lexer.glueEnd());
    }
    fields.leadTo(layout.field());
    stepsPerByte = Math.min(1, SLACK * fields.steps() / (to - from + 1));
    return fields;
  }

  int resumeAt() {
    return resumeAt;
  }

  int resumeField() {
    return resumeField;
  }

  private void noteResumption(byte[] text, int at) {
    if (text[at - 1] == '\n' || at - resumeAt > LONG_LINE) {
      resumeAt = at;
      resumeField = layout.field();
    }
  }
}
