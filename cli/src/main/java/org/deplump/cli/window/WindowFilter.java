package org.deplump.cli.window;

import java.io.IOException;
import java.time.Instant;
import java.util.Objects;
import org.deplump.cli.ahead.TextSink;
import org.deplump.cli.file.Input;
import org.deplump.search.Part;
import org.deplump.time.Layout;
import org.deplump.time.LineFeeds;
import org.deplump.time.Span;
import org.deplump.time.Stamp;
import org.deplump.time.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * Takes an original's bytes, and passes on the entries that lie in a window. An entry is a line
 * with a time, and the lines without one that follow it. {@link #finish} must end it.
 */
public final class WindowFilter extends StampedLines {
  private final TimeQuery query;
  private final Instant fileTime;
  private final boolean isSurveyed;
  private final KeptLines kept;
  private Timeline timeline;

  /** The present entry's. */
  private long instant;

  private boolean isInside;

  WindowFilter(TimeQuery query, Input input, @Nullable Survey survey, KeptLines kept) {
    super(input.name(), query.rules(), survey == null ? null : survey.layout());
    this.query = query;
    this.fileTime = input.time();
    this.isSurveyed = survey != null;
    this.kept = kept;
    this.timeline =
        survey == null
            ? new Timeline(query.rules(), fileTime, null)
            : survey.timeline(query.rules());
  }

  /** A pipe cannot be read twice, so its years are counted back from the end of its sample. */
  @Override
  void begin(Layout found, byte[] lines, int length) {
    if (isSurveyed) {
      return;
    }
    Span yearless = null;
    for (int start = 0, end; start < length; start = end + 1) {
      end = LineFeeds.next(lines, start, length);
      yearless = Survey.withYearless(yearless, found.stampOf(lines, start, end));
    }
    timeline = new Timeline(query.rules(), fileTime, yearless);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    super.write(bytes, offset, length);
    kept.flush();
  }

  @Override
  void line(@Nullable Stamp stamp, byte[] bytes, int from, int to) throws IOException {
    if (stamp != null) {
      enter(timeline.next(stamp));
    }
    if (isInside) {
      kept.startLine(instant, linesBefore + 1, bytesBefore);
      kept.write(bytes, from, to - from);
    }
  }

  private void enter(long entryInstant) {
    instant = entryInstant;
    isInside = query.window().holds(entryInstant);
  }

  @Override
  void more(byte[] bytes, int from, int to) throws IOException {
    if (isInside) {
      kept.write(bytes, from, to - from);
    }
  }

  @Override
  public void skip(Part part) {
    for (Span span : Objects.requireNonNull(part.spansBy(Objects.requireNonNull(layout())))) {
      enter(timeline.pass(span));
    }
    linesBefore += part.lineFeeds() - 1;
    bytesBefore += part.innerLength();
  }

  @Override
  public void finish() throws IOException {
    super.finish();
    kept.flush();
  }

  /** Filters what {@code source} writes. The sound lines before a fault are kept too. */
  public void run(Source source) throws IOException {
    try {
      source.writeTo(this);
    } catch (IOException fault) {
      try {
        finish();
      } catch (IOException followingFault) {
        // The first is the cause.
      }
      throw fault;
    }
    finish();
  }

  /** Gives an original. */
  public interface Source {
    void writeTo(TextSink sink) throws IOException;
  }
}
