package org.deplump.cli.window;

import java.io.IOException;
import java.util.Objects;
import org.deplump.cli.ahead.TextSink;
import org.deplump.cli.shell.Failure;
import org.deplump.time.Layout;
import org.deplump.time.LineCutter;
import org.deplump.time.LineFeeds;
import org.deplump.time.Recogniser;
import org.deplump.time.Stamp;
import org.deplump.time.TimeRules;
import org.jspecify.annotations.Nullable;

/** Finds a log's layout from its first bytes, and then passes on each line with its time. */
abstract class StampedLines extends TextSink {
  /** A log that has no time in its first so many bytes is taken to have none. */
  private static final int MOST_UNTIMED_BYTES = 1 << 20;

  private final String name;
  private final TimeRules rules;
  private final Cutter cutter = new Cutter();
  private @Nullable Layout layout;
  private byte[] sample = new byte[0];
  private int sampled;
  private boolean hasText;
  private boolean hasZeros;
  private boolean hasBareReturns;

  /** Whether a sample without times has ended within a line, whose rest cannot start another. */
  private boolean isWithinLine;

  // How many lines and bytes of the original came before the present line.
  long linesBefore;
  long bytesBefore;

  /** With a {@code layout}, the log needs no sample. */
  StampedLines(String name, TimeRules rules, @Nullable Layout layout) {
    this.name = name;
    this.rules = rules;
    this.layout = layout;
  }

  /** Hears of a layout that it has found, before any line of the sample that gave it. */
  abstract void begin(Layout found, byte[] lines, int length) throws IOException;

  /** Takes a line, or the start of a long one. */
  abstract void line(@Nullable Stamp stamp, byte[] bytes, int from, int to) throws IOException;

  /** Takes more of a long line. */
  void more(byte[] bytes, int from, int to) throws IOException {}

  final @Nullable Layout layout() {
    return layout;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int at = offset;
    while (layout == null && at < offset + length) {
      at +=
          isWithinLine
              ? dropRestOfLine(bytes, at, offset + length)
              : addToSample(bytes, at, offset + length);
      if (layout == null && hasText && bytesBefore >= MOST_UNTIMED_BYTES) {
        throw noTime();
      }
    }
    cutter.cut(bytes, at, offset + length);
  }

  private int dropRestOfLine(byte[] bytes, int from, int to) {
    int feed = LineFeeds.next(bytes, from, to);
    isWithinLine = feed == to;
    int count = Math.min(feed + 1, to) - from;
    pass(bytes, from, from + count);
    return count;
  }

  private int addToSample(byte[] bytes, int from, int to) throws IOException {
    if (sample.length == 0) {
      sample = new byte[Recogniser.SAMPLE_BYTES];
    }
    int count = Math.min(to - from, sample.length - sampled);
    System.arraycopy(bytes, from, sample, sampled, count);
    sampled += count;
    if (sampled == sample.length && !recognise(sampled)) {
      int whole = wholeLineBytes();
      isWithinLine = whole == 0;
      int dropped = isWithinLine ? sampled : whole;
      pass(sample, 0, dropped);
      sampled -= dropped;
      System.arraycopy(sample, dropped, sample, 0, sampled);
    }
    return count;
  }

  private void pass(byte[] bytes, int from, int to) {
    linesBefore += LineFeeds.count(bytes, from, to);
    bytesBefore += to - from;
  }

  private int wholeLineBytes() {
    int length = sampled;
    while (length > 0 && sample[length - 1] != '\n') {
      length--;
    }
    return length;
  }

  /** Looks for a layout in the sample's first bytes. If there is one, passes all of it on. */
  private boolean recognise(int length) throws IOException {
    Layout found;
    try {
      found = Recogniser.layoutOf(sample, length, rules.key(), rules.format());
    } catch (Recogniser.Ambiguity e) {
      throw new Failure(
          name, e.getMessage() + "; give their order, as in --time-format 'dd/MM/yyyy HH:mm:ss'");
    }
    if (found == null) {
      hasBareReturns |= Recogniser.endsLinesInReturns(sample, length);
      for (int i = 0; i < length; i++) {
        hasText |= (sample[i] & 0xFF) > ' ';
        hasZeros |= hasText && sample[i] == 0;
      }
      return false;
    }
    layout = found;
    begin(found, sample, length);
    cutter.cut(sample, 0, sampled);
    return true;
  }

  /** Makes do with the lines so far, for a log that may be slow to give more. */
  public final void settle() throws IOException {
    if (layout == null) {
      recognise(wholeLineBytes());
    }
  }

  /** Passes on what is held back. Throws if the log has text, but no time. */
  public void finish() throws IOException {
    if (layout == null && !recognise(sampled) && hasText) {
      throw noTime();
    }
    cutter.release();
  }

  private Failure noTime() {
    if (hasZeros) {
      return new Failure(name, "no time found, as it is binary or UTF-16; convert text with iconv");
    }
    if (hasBareReturns) {
      return new Failure(
          name, "its lines end in carriage returns alone; convert it with tr '\\r' '\\n'");
    }
    if (rules.format() != null) {
      String place = rules.key() == null ? "" : " under --time-key '" + rules.key() + "'";
      return new Failure(name, "no time found that fits --time-format " + rules.format() + place);
    }
    return new Failure(
        name,
        rules.key() == null
            ? "no time found in its first lines; name it with --time-key, or spell it with --time-format"
            : "no time found under --time-key '"
                + rules.key()
                + "'; check the name, or give --time-format");
  }

  private final class Cutter extends LineCutter {
    @Override
    protected void startOfLine(byte[] bytes, int from, int to) throws IOException {
      line(Objects.requireNonNull(layout).stampOf(bytes, from, to), bytes, from, to);
      linesBefore++;
      bytesBefore += to - from;
    }

    @Override
    protected void restOfLine(byte[] bytes, int from, int to) throws IOException {
      more(bytes, from, to);
      bytesBefore += to - from;
    }
  }
}
