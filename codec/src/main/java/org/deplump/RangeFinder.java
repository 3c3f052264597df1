package org.deplump;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.time.Instant;
import java.time.ZoneId;
import java.util.BitSet;
import java.util.List;
import org.deplump.search.IndexedTimes;
import org.deplump.search.Need;
import org.deplump.search.Parts;
import org.deplump.search.Skips;
import org.deplump.time.Layout;
import org.deplump.time.LineFeeds;
import org.deplump.time.Span;
import org.deplump.time.Stamp;
import org.deplump.time.TimeRules;
import org.deplump.time.Timeline;
import org.deplump.time.Window;

/** The work of {@link Deplump#rangesHolding} and {@link Deplump#rangesBetween}. */
final class RangeFinder {
  private RangeFinder() {}

  static List<OriginalRange> holding(SeekableByteChannel file, byte[] text) throws IOException {
    if (LineFeeds.count(text, 0, text.length) > 0) {
      throw new IllegalArgumentException("the text must not hold a line feed");
    }
    Need need = Need.text(text);
    Parts parts = walk(file, need);
    return ranges(parts, Skips.ofText(parts, need));
  }

  static List<OriginalRange> between(
      SeekableByteChannel file, Window window, ZoneId zone, Instant fileTime) throws IOException {
    Parts parts = walk(file, Need.NOTHING);
    Layout layout = IndexedTimes.layout(parts);
    Stamp first = layout == null ? null : IndexedTimes.first(parts, layout);
    if (layout == null || first == null) {
      return ranges(parts, Skips.none());
    }
    boolean countsBack = first.basis() == Stamp.Basis.YEARLESS;
    Span yearless = countsBack ? IndexedTimes.yearless(parts, layout) : null;
    if (countsBack && yearless == null) {
      return ranges(parts, Skips.none());
    }
    Timeline timeline = new Timeline(new TimeRules(zone, null, null, null), fileTime, yearless);
    return ranges(parts, Skips.ofTime(parts, layout, timeline, window, new BitSet()));
  }

  private static Parts walk(SeekableByteChannel file, Need need) throws IOException {
    Parts parts = Parts.of(file, need);
    if (parts.fault() != null) {
      throw DeplumpException.of(parts.fault());
    }
    return parts;
  }

  private static List<OriginalRange> ranges(Parts parts, Skips skips) {
    return skips.remainder(parts).stream()
        .map(ends -> new OriginalRange(ends[0], ends[1] - ends[0]))
        .toList();
  }
}
