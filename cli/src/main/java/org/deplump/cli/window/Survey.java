package org.deplump.cli.window;

import java.io.IOException;
import java.nio.file.Path;
import org.deplump.DeplumpOptions;
import org.deplump.cli.ahead.SegmentedFile;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.StoredFile;
import org.deplump.cli.original.Original;
import org.deplump.search.IndexedTimes;
import org.deplump.search.Parts;
import org.deplump.time.Layout;
import org.deplump.time.Recogniser;
import org.deplump.time.Span;
import org.deplump.time.Stamp;
import org.deplump.time.TimeRules;
import org.deplump.time.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * What a first look at a regular file tells: from its index if that can, and else from its lines.
 *
 * @param layout null unless the file's first sample gave it
 * @param yearless all its times without a year, if the first is one and no year is given
 */
public record Survey(
    StoredFile file, @Nullable Layout layout, Stamp first, @Nullable Span yearless) {
  /**
   * Returns null if no time comes before the end or a fault, which reading the file will report.
   */
  static @Nullable Survey of(
      String name, Path path, TimeRules rules, DeplumpOptions options, boolean recovers) {
    try (Input input = Input.open(name, path)) {
      SegmentedFile file =
          recovers || !rules.leaveTheLayout() ? null : SegmentedFile.openIfIndexed(input, options);
      Survey indexed = file == null ? null : ofIndex(input, file.parts(), rules);
      return indexed != null ? indexed : ofLines(input, rules, options, recovers);
    } catch (IOException e) {
      return null;
    }
  }

  private static @Nullable Survey ofIndex(Input input, Parts parts, TimeRules rules) {
    Layout layout = IndexedTimes.layout(parts);
    Stamp first = layout == null ? null : IndexedTimes.first(parts, layout);
    if (layout == null || first == null) {
      return null;
    }
    Span yearless = countsBack(first, rules) ? IndexedTimes.yearless(parts, layout) : null;
    return countsBack(first, rules) && yearless == null
        ? null
        : new Survey(input.stored(), layout, first, yearless);
  }

  private static boolean countsBack(Stamp first, TimeRules rules) {
    return first.basis() == Stamp.Basis.YEARLESS && rules.year() == null;
  }

  private static @Nullable Survey ofLines(
      Input input, TimeRules rules, DeplumpOptions options, boolean recovers) throws IOException {
    Looker looker = new Looker(input.name(), rules);
    // More threads would restore whole segments, where the first lines mostly do.
    try (Original original =
        new Original(input, Original.Depth.EVERY_LAYER, options.withThreads(1), recovers)) {
      byte[] buffer = new byte[Recogniser.SAMPLE_BYTES];
      for (int count;
          (looker.first == null || countsBack(looker.first, rules))
              && (count = original.read(buffer)) >= 0; ) {
        looker.write(buffer, 0, count);
      }
    } catch (IOException e) {
      // The lines before the fault are all that will be read.
    }
    looker.finish();
    Stamp first = looker.first;
    return first == null
        ? null
        : new Survey(
            input.stored(), looker.early, first, countsBack(first, rules) ? looker.yearless : null);
  }

  static @Nullable Span withYearless(@Nullable Span soFar, @Nullable Stamp next) {
    if (next == null || next.basis() != Stamp.Basis.YEARLESS) {
      return soFar;
    }
    return soFar == null ? Span.of(next) : soFar.followedBy(Span.of(next));
  }

  /** Returns one that is at the file's start. */
  Timeline timeline(TimeRules rules) {
    return new Timeline(rules, file.attributes().lastModifiedTime().toInstant(), yearless);
  }

  private static final class Looker extends StampedLines {
    @Nullable Layout early;
    @Nullable Stamp first;
    @Nullable Span yearless;

    Looker(String name, TimeRules rules) {
      super(name, rules, null);
    }

    @Override
    void begin(Layout found, byte[] lines, int length) {
      early = bytesBefore == 0 ? found : null;
    }

    @Override
    void line(@Nullable Stamp stamp, byte[] bytes, int from, int to) {
      first = first == null ? stamp : first;
      yearless = withYearless(yearless, stamp);
    }
  }
}
