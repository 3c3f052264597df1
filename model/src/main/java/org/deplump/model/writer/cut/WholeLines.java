package org.deplump.model.writer.cut;

import java.util.ArrayList;
import java.util.List;
import org.deplump.model.format.blocks.Block;
import org.deplump.model.format.blocks.Route;
import org.deplump.model.format.blocks.SegmentHistory;
import org.deplump.model.format.fields.FieldSource;

/**
 * A call's bytes, with the start of its first line and a made-up end to its last. A block may begin
 * or end inside a quoted value, where a lexer that saw the block alone would lose its way.
 */
public final class WholeLines {
  /** Closes a string or a cell that the call ends in, and does no harm otherwise. */
  private static final byte[] ENDING = {'"', '\n'};

  /** A line's start is sought this many times the call's length back, which keeps time linear. */
  private static final int REACH = 16;

  /** Nor is it sought further back than this many bytes. */
  private static final int MAX_MARGIN = 2 * Lexer.MAX_TOKEN;

  private final byte[] text;
  private final int shift;

  private WholeLines(SegmentHistory history, int from, int to) {
    int length = to - from;
    int callStart = history.length() - length;
    int earliest = Math.max(0, callStart - Math.min(REACH * length, MAX_MARGIN));
    int start = callStart;
    while (start > earliest && history.at(start - 1) != '\n') {
      start--;
    }
    text = new byte[history.length() - start + ENDING.length];
    history.read(start, text, 0, text.length - ENDING.length);
    System.arraycopy(ENDING, 0, text, text.length - ENDING.length, ENDING.length);
    shift = callStart - start - from;
  }

  /** Bounds the heap in bytes. */
  public static long memoryNeeded(long callBytes) {
    return MAX_MARGIN + callBytes + ENDING.length;
  }

  /** Returns a plan whose cuts see whole lines. The history ends with the call that it is for. */
  public static List<Block> adapt(List<Block> plan, SegmentHistory history, int from, int to) {
    WholeLines lines = null;
    List<Block> adapted = new ArrayList<>();
    for (Block block : plan) {
      if (block.route() == Route.FIELDS && block.cut() instanceof Cut cut) {
        lines = lines == null ? new WholeLines(history, from, to) : lines;
        adapted.add(Block.fields(block.length(), new Clipped(lines, cut)));
      } else {
        adapted.add(block);
      }
    }
    return adapted;
  }

  /** Returns a cut as it was before {@link #adapt}. */
  public static FieldSource.Factory within(FieldSource.Factory cut) {
    return cut instanceof Clipped clipped ? clipped.cut() : cut;
  }

  private record Clipped(WholeLines lines, Cut cut) implements Cut {
    @Override
    public Lexer lexer(byte[] data, int from, int to) {
      int start = lines.lineStart(from + lines.shift);
      Lexer whole = cut.lexer(lines.text, start, lines.text.length);
      return new ClippedLexer(whole, start, lines.shift, data, from, to);
    }
  }

  private int lineStart(int at) {
    int start = at;
    while (start > Math.max(0, at - MAX_MARGIN) && text[start - 1] != '\n') {
      start--;
    }
    return start;
  }
}
