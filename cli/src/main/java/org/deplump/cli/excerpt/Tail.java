package org.deplump.cli.excerpt;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.util.BitSet;
import org.deplump.DeplumpOptions;
import org.deplump.cli.ahead.ReadAhead;
import org.deplump.cli.ahead.Reading;
import org.deplump.cli.ahead.SegmentedFile;
import org.deplump.cli.file.FileStretch;
import org.deplump.cli.file.Input;
import org.deplump.search.Part;
import org.deplump.search.Parts;
import org.jspecify.annotations.Nullable;

/** Finds where a regular file's last lines start, and reads as little before that as it can. */
final class Tail {
  private static final int BLOCK_BYTES = 1 << 16;

  /** So many lines of a last segment are kept while it is counted, to save restoring it again. */
  private static final long MOST_KEPT_LINES = 100_000;

  /** The lines start after so many line feeds of a part. */
  private record Start(int part, long feeds) {}

  private Tail() {}

  /** Returns the offset of a plain file's last lines. */
  static long offsetIn(FileChannel file, long lines) throws IOException {
    long size = file.size();
    long wanted = lines;
    for (long end = size; end > 0 && wanted > 0; end -= BLOCK_BYTES) {
      long start = Math.max(end - BLOCK_BYTES, 0);
      byte[] block = new FileStretch(file, start, end).readAllBytes();
      for (int at = block.length - 1; at >= 0; at--) {
        if (block[at] == '\n' && start + at < size - 1 && --wanted == 0) {
          return start + at + 1;
        }
      }
    }
    return lines == 0 ? size : 0;
  }

  /** Writes a file's last lines, and then throws any fault at its end. */
  static void write(
      Input input, SegmentedFile file, long lines, DeplumpOptions options, OutputStream out)
      throws IOException {
    int last = file.parts().count() - 1;
    Ending ending = new Ending(Math.min(lines, MOST_KEPT_LINES));
    IOException fault = restoreUnlessIndexed(file, last, ending);
    Start start = find(file, lines, ending);
    if (start.part() == last && lines <= MOST_KEPT_LINES && !file.parts().get(last).isIndexed()) {
      ending.drainTo(out);
      if (fault != null) {
        throw fault;
      }
      return;
    }
    Part first = file.parts().get(start.part());
    BitSet skipped = new BitSet();
    skipped.set(start.part(), start.feeds() >= first.lineFeeds() && first.hasEdges());
    try (ReadAhead ahead = new ReadAhead(options);
        Reading reading = Reading.ofParts(input, file, start.part(), skipped, ahead)) {
      reading.drainTo(new AfterFeeds(start.feeds(), out));
    }
  }

  /** Returns the part in which a file's last lines start. */
  static Part partOf(SegmentedFile file, long lines) {
    Ending ending = new Ending(0);
    var unused = restoreUnlessIndexed(file, file.parts().count() - 1, ending);
    return file.parts().get(find(file, lines, ending).part());
  }

  /** Goes back from the last part, which {@code ending} has seen unless it has an entry. */
  private static Start find(SegmentedFile file, long lines, Ending ending) {
    Parts parts = file.parts();
    long wanted = -1;
    for (int index = parts.count() - 1; index >= 0; index--) {
      Part part = parts.get(index);
      Ending counter = index == parts.count() - 1 ? ending : new Ending(0);
      if (index < parts.count() - 1 && restoreUnlessIndexed(file, index, counter) != null) {
        return new Start(index, counter.feeds()); // Reading from here meets the fault.
      }
      if (!part.isIndexed() && counter.isEmpty()) {
        continue; // The file breaks off in this part's first chunk.
      }
      if (wanted < 0) {
        wanted = Ending.feedsWanted(lines, part.isIndexed() ? part.endsLine() : counter.endsLine());
      }
      long feeds = part.isIndexed() ? part.lineFeeds() : counter.feeds();
      if (feeds >= wanted) {
        return new Start(index, feeds - wanted + 1);
      }
      wanted -= feeds;
    }
    return new Start(0, 0);
  }

  /** Returns the fault that ended it, if any. */
  private static @Nullable IOException restoreUnlessIndexed(
      SegmentedFile file, int index, Ending ending) {
    try {
      if (!file.parts().get(index).isIndexed()) {
        file.restore(index, ending);
      }
      return null;
    } catch (IOException fault) {
      return fault;
    }
  }
}
