package org.deplump.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * Walks from chunk to chunk, through openings and members, and checks all that can be checked
 * without a model. It reads nothing until asked, and is of no use after it has thrown.
 */
public final class ChunkReader {
  /** Keeps offsets within a member clear of overflow. */
  private static final long MAX_SEGMENT_START = 1L << 62;

  private final FieldReader in;
  private final boolean mayStartAtOpening;
  private final boolean singleMember;

  private @Nullable PlacedChunk current;
  private int link;
  private int unreadPayload;
  private boolean framesAreDue;

  private ChunkReader(FieldReader in, boolean mayStartAtOpening, boolean singleMember) {
    this.in = in;
    this.mayStartAtOpening = mayStartAtOpening;
    this.singleMember = singleMember;
  }

  /** Reads a file from its start, to its end or to the end of its first member. */
  public static ChunkReader atStart(InputStream in, boolean singleMember) {
    return new ChunkReader(new FieldReader(in, 0), false, singleMember);
  }

  /**
   * Reads from a header or a sync mark to the end of the file.
   *
   * @param in the file from {@code fileOffset} on
   */
  public static ChunkReader atSegment(InputStream in, long fileOffset) {
    return new ChunkReader(new FieldReader(in, fileOffset), fileOffset > 0, false);
  }

  /** As the other {@code atSegment}, but seeks past the payloads that are not asked for. */
  public static ChunkReader atSegment(SeekableByteChannel file, long fileOffset) {
    return atSegment(new ChannelInput(file, fileOffset), fileOffset);
  }

  /** Tells whether reading ends with the first member, and leaves what follows to others. */
  public boolean isSingleMember() {
    return singleMember;
  }

  /** Returns the file offset of the next byte to be read. */
  public long position() {
    return in.position();
  }

  /** Returns the next chunk, or null at the end. Skips the payload before it if that is unread. */
  public @Nullable PlacedChunk next() throws IOException {
    PlacedChunk placed = nextUnconfirmed();
    if (placed != null && placed.chunk().last()) {
      confirmEnd(placed);
    }
    return placed;
  }

  /**
   * As {@link #next}, but stops short in a member's last chunk: {@link #confirmEnd} must follow.
   */
  public @Nullable PlacedChunk nextUnconfirmed() throws IOException {
    frames(/* wanted= */ false);
    PlacedChunk previous = current;
    if (previous == null) {
      current = first();
    } else if (!previous.chunk().last()) {
      current = following(previous);
    } else if (singleMember) {
      return null;
    } else {
      Segment segment = nextMember();
      if (segment == null) {
        return null;
      }
      current = firstOf(segment);
    }
    return current;
  }

  /** Reads the end check of the last chunk that {@link #nextUnconfirmed} has just returned. */
  public void confirmEnd(PlacedChunk last) throws IOException {
    int place = link ^ last.chunk().checksum();
    if (!shortCheckMatches(place)) {
      throw Refusal.damaged(last.fileOffset(), "the end mark fails its check");
    }
  }

  /** Reads the payload, still escaped, of the chunk that {@link #next} has just returned. */
  public byte[] payload() throws IOException {
    byte[] payload = in.bytes(unreadPayload);
    unreadPayload = 0;
    return payload;
  }

  /** Moves to the end of the chunk that {@link #next} has just returned. */
  public void skipPayload() throws IOException {
    in.skip(unreadPayload);
    unreadPayload = 0;
  }

  /**
   * Moves past the chunk that {@link #next} has just returned, and past any frames after it.
   *
   * @param wanted false to skip the frames, whose bodies then may be damaged
   */
  public Frames frames(boolean wanted) throws IOException {
    skipPayload();
    if (!framesAreDue || current == null) {
      return Frames.NONE;
    }
    framesAreDue = false;
    return Frames.read(in, link, current.segmentBytes(), wanted);
  }

  private PlacedChunk first() throws IOException {
    long offset = in.position();
    int first = in.oneByte();
    if (mayStartAtOpening && (byte) first == Marks.SYNC[0]) {
      return firstOf(opening(first));
    }
    if (!in.matches(Marks.MAGIC, first)) {
      throw Refusal.foreign(offset);
    }
    return firstOf(header(offset));
  }

  private @Nullable Segment nextMember() throws IOException {
    long offset = in.position();
    int first = in.byteOrEnd();
    if (first < 0 || (first == 0 && in.onlyZerosRemain())) {
      return null;
    }
    if (!in.matches(Marks.MAGIC, first)) {
      throw Refusal.damaged(offset, "trailing bytes that are not in deplump format");
    }
    return header(offset);
  }

  private PlacedChunk following(PlacedChunk previous) throws IOException {
    Segment segment = previous.segment();
    in.startChecksum(link);
    int first = in.oneByte();
    // After a full segment comes an opening, or an empty last chunk, whose tag is one byte.
    if (!previous.endsSegment() || first < 0x80) {
      return chunk(segment, previous.chunk().end(), first);
    }
    int expectedLink = link;
    Segment next;
    try {
      next = opening(first);
    } catch (Refusal refusal) {
      // What a newer writer made would have been refused at the member's header.
      throw refusal.kind() == Refusal.Kind.NEWER
          ? Refusal.damaged(refusal.offset(), "a segment's opening contradicts the header")
          : refusal;
    }
    if (next.number() != segment.number() + 1
        || link != expectedLink
        || !next.parameters().sameAs(segment.parameters())) {
      throw Refusal.damaged(next.fileOffset(), "a segment is missing or out of place");
    }
    return firstOf(next);
  }

  private Segment header(long offset) throws IOException {
    in.startChecksum();
    Parameters.Unchecked parameters = new Parameters.Unchecked(in, offset);
    link = in.checksum();
    if (!shortCheckMatches(link)) {
      throw Refusal.damaged(offset, "the header fails its check");
    }
    return new Segment(parameters.interpret(), 0, offset);
  }

  private Segment opening(int first) throws IOException {
    long offset = in.position() - 1;
    if (!in.matches(Marks.SYNC, first)) {
      throw Refusal.damaged(offset, "a segment's sync mark is missing");
    }
    in.startChecksum();
    Parameters.Unchecked unchecked = new Parameters.Unchecked(in, offset);
    long number = in.varint(in.oneByte());
    link = in.number(Integer.BYTES);
    if (in.checksum() != in.number(Integer.BYTES)) {
      throw Refusal.damaged(offset, "a segment's opening fails its check");
    }
    Parameters parameters = unchecked.interpret();
    if (number == 0 || number > MAX_SEGMENT_START / parameters.segmentSize()) {
      throw Refusal.damaged(offset, "a segment's number is out of range");
    }
    return new Segment(parameters, number, offset);
  }

  private PlacedChunk firstOf(Segment segment) throws IOException {
    in.startChecksum(link);
    return chunk(segment, segment.start(), in.oneByte());
  }

  private PlacedChunk chunk(Segment segment, long start, int first) throws IOException {
    long offset = in.position() - 1;
    long tag = in.varint(first);
    boolean stored = (tag & Chunk.STORED_BIT) != 0;
    boolean last = (tag & Chunk.LAST_BIT) != 0;
    long payloadLength = tag >>> Chunk.TAG_BITS;
    long length = in.varint(in.oneByte()) - (last ? start : 0);
    long room = segment.start() + segment.parameters().segmentSize() - start;
    boolean mayBeEmpty = last && (start == 0 || start > segment.start());
    if (length < (mayBeEmpty ? 0 : 1)
        || length > Math.min(room, Chunk.MAX_LENGTH)
        || payloadLength > segment.parameters().maxPayload((int) length)) {
      throw Refusal.damaged(offset, "a chunk's lengths are out of range");
    }
    int place = in.checksum();
    link = in.number(Integer.BYTES);
    unreadPayload = (int) payloadLength;
    Chunk chunk = new Chunk(start, (int) length, stored, last, link ^ place);
    PlacedChunk placed = new PlacedChunk(chunk, segment, offset);
    framesAreDue = segment.parameters().framed() && placed.endsSegment();
    return placed;
  }

  private boolean shortCheckMatches(int checksum) throws IOException {
    return in.number(Chunk.SHORT_CHECK_BYTES) == (checksum & 0xFFFF);
  }
}
