package org.deplump.search;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.deplump.format.ChunkReader;
import org.deplump.format.Frames;
import org.deplump.format.PlacedChunk;
import org.deplump.format.Refusal;
import org.deplump.index.IndexEntry;
import org.deplump.index.Outline;
import org.jspecify.annotations.Nullable;

/**
 * A file's segments, found without decoding. *Seam* <i>i</i> is the line that ends first in part
 * <i>i</i>, and may start in the one before; the seam after the last part is the unfinished line.
 *
 * @param fault what ended the walk early. The last part then has no outline, and reading on from it
 *     meets the fault.
 */
public record Parts(List<Part> list, @Nullable Refusal fault) {
  /** Asks each filter about {@code need} and then drops it, so that few bytes are held. */
  public static Parts of(SeekableByteChannel file, Need need) throws IOException {
    List<Part> parts = new ArrayList<>();
    ChunkReader reader = ChunkReader.atSegment(file, 0);
    Part open = null;
    long start = 0;
    try {
      for (PlacedChunk placed; (placed = reader.next()) != null; ) {
        int length = (int) placed.segmentBytes();
        if (open == null && placed.chunk().length() == 0) {
          continue;
        }
        open = new Part(start, length, placed.segment(), null, true);
        if (placed.endsSegment()) {
          parts.add(described(open, reader.frames(/* wanted= */ true), need));
          open = null;
          start += length;
        }
      }
      return new Parts(parts, null);
    } catch (Refusal fault) {
      Part last = open != null || parts.isEmpty() ? open : parts.remove(parts.size() - 1);
      if (last != null) {
        parts.add(new Part(last.start(), last.length(), last.segment(), null, true));
      }
      return new Parts(parts, fault);
    }
  }

  private static Part described(Part part, Frames frames, Need need) {
    byte[] body = frames.index();
    IndexEntry entry = body == null ? null : IndexEntry.parse(body, part.length());
    if (entry == null) {
      return part;
    }
    boolean mayMatch = entry.outline().hasZero() || need.mayBeIn(entry);
    return new Part(part.start(), part.length(), part.segment(), entry.outline(), mayMatch);
  }

  public boolean isWhole() {
    return fault == null;
  }

  public int count() {
    return list.size();
  }

  public Part get(int index) {
    return list.get(index);
  }

  long originalSize() {
    return list.isEmpty() ? 0 : get(count() - 1).start() + get(count() - 1).length();
  }

  boolean hasSeam(int index) {
    return (index == 0 || get(index - 1).hasEdges() || get(index - 1).endsLine())
        && (index == count() || get(index).hasEdges());
  }

  /** Returns a seam's bytes, or null if the index lacks some. */
  byte @Nullable [] seam(int index) {
    if (!hasSeam(index)) {
      return null;
    }
    byte[] tail = index == 0 ? new byte[0] : get(index - 1).tail();
    byte[] head = index == count() ? new byte[0] : get(index).head();
    return ByteBuffer.allocate(tail.length + head.length).put(tail).put(head).array();
  }

  /** Counts the lines, an unfinished one included, if every part has an entry. */
  public OptionalLong lines() {
    long lines = 0;
    boolean endsLine = true;
    for (Part part : list) {
      Outline outline = part.outline();
      if (outline == null) {
        return OptionalLong.empty();
      }
      lines += outline.lineFeeds();
      endsLine = outline.endsLine();
    }
    return OptionalLong.of(lines + (endsLine ? 0 : 1));
  }
}
