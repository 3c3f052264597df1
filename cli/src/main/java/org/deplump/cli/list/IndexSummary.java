package org.deplump.cli.list;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.deplump.search.IndexedTimes;
import org.deplump.search.Need;
import org.deplump.search.Parts;
import org.jspecify.annotations.Nullable;

/**
 * What the index of a whole file says of its lines.
 *
 * @param times the earliest and the latest, or none
 */
record IndexSummary(long lines, List<Instant> times) {
  /** Returns null unless every segment has a sound entry. */
  static @Nullable IndexSummary of(SeekableByteChannel file, Instant fileTime) throws IOException {
    Parts parts = Parts.of(file, Need.NOTHING);
    OptionalLong lines = parts.lines();
    return lines.isEmpty()
        ? null
        : new IndexSummary(lines.getAsLong(), IndexedTimes.extremes(parts, fileTime));
  }

  /** Returns the summary of two files. */
  IndexSummary and(IndexSummary other) {
    List<Instant> all = new ArrayList<>(times);
    all.addAll(other.times);
    return new IndexSummary(
        lines + other.lines,
        all.isEmpty() ? all : List.of(Collections.min(all), Collections.max(all)));
  }
}
