package org.deplump.index;

import java.util.Arrays;
import java.util.BitSet;
import org.deplump.format.Frames;
import org.deplump.format.PlacedChunk;
import org.deplump.format.Refusal;
import org.deplump.time.Layout;
import org.jspecify.annotations.Nullable;

/**
 * Holds each frame to its check, and each entry to the content. It is shown every chunk, in order.
 */
public final class IndexCheck {
  private @Nullable MemberIndexer member;

  /** Takes a chunk's original bytes, and the frames after it. */
  public void accept(PlacedChunk placed, byte[] data, Frames frames) throws Refusal {
    if (!placed.segment().parameters().framed()) {
      return;
    }
    if (member == null || placed.chunk().start() == 0) {
      member = new MemberIndexer(placed.segment().parameters().segmentSize());
    }
    SegmentIndexer content = member.see(data, placed.endsSegment());
    content.add(data);
    if (!frames.areSound()) {
      throw Refusal.damaged(frames.fileOffset(), "the index fails its check");
    }
    byte[] body = frames.index();
    if (body != null && !agrees(IndexEntry.parse(body, placed.segmentBytes()), content)) {
      throw Refusal.damaged(frames.fileOffset(), "the index does not agree with the content");
    }
  }

  private static boolean agrees(@Nullable IndexEntry entry, SegmentIndexer content) {
    if (entry == null) {
      return false;
    }
    Outline said = entry.outline();
    Outline.Times times = said.times();
    // No search uses the times of another edition, and none can be checked.
    boolean isOurs = times != null && Layout.named(times.layout()) != null;
    Outline found = content.survey.outline(said.edges(), isOurs ? content.times() : times);
    return (said.edges() == null || content.survey.has(said.edges()))
        && Arrays.equals(bytesOf(said), bytesOf(found))
        && (said.hasZero() || admitsAll(entry.filter(), content.fingerprints()));
  }

  private static byte[] bytesOf(Outline outline) {
    return new IndexEntry(outline, TextFilter.NONE).toBytes();
  }

  private static boolean admitsAll(TextFilter filter, Fingerprints fingerprints) {
    if (filter.width > fingerprints.width) {
      return true; // Another writer may choose so, and only the frame's check can vouch for it.
    }
    BitSet set = fingerprints.toSet();
    for (int next = set.nextSetBit(0); next >= 0; next = set.nextSetBit(next + 1)) {
      if (!filter.admits(next >>> (fingerprints.width - filter.width))) {
        return false;
      }
    }
    return true;
  }
}
