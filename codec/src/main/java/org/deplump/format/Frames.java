package org.deplump.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * What the frames after a segment hold for this release.
 *
 * @param index the body of the index frame, without escapes; null if there is none or any frame is
 *     damaged
 * @param areSound whether every frame has passed its check
 */
@SuppressWarnings("ArrayRecordComponent") // Only carried, never compared.
public record Frames(byte @Nullable [] index, boolean areSound, long fileOffset) {
  /** After a chunk that no frames follow. */
  public static final Frames NONE = new Frames(null, true, 0);

  private static final int END = 0;
  private static final int INDEX = 1;
  private static final int LAST_KIND = 0x7F;

  private static final int LONGEST = (1 << 28) - 1;
  private static final int LONGEST_INDEX = 1 << 22;
  private static final int LEAST_INDEX_ALLOWANCE = 1 << 10;

  static void write(FieldWriter out, byte @Nullable [] index, int link) {
    if (index != null) {
      byte[] body = Escapes.add(index);
      int start = out.size();
      out.write(INDEX);
      out.varint(body.length);
      out.writeBytes(body);
      int check = out.checksumFrom(start, link);
      // Four groups of seven bits and one of four, so that no byte of it can be part of a mark.
      for (int shift = 28; shift >= 0; shift -= 7) {
        out.write(check >>> shift & 0x7F);
      }
    }
    out.write(END);
  }

  /**
   * Reads the frames after a chunk. Unless they are {@code wanted}, it only follows their lengths.
   */
  static Frames read(FieldReader in, int link, long segmentBytes, boolean wanted)
      throws IOException {
    long start = in.position();
    byte[] index = null;
    boolean areSound = true;
    for (int previous = END; ; ) {
      long offset = in.position();
      in.startChecksum(link);
      int kind = in.oneByte();
      if (kind == END) {
        return areSound ? unescaped(index, start) : new Frames(null, false, start);
      }
      long length = in.varint(in.oneByte());
      long longest = Math.min(2 * segmentBytes + LEAST_INDEX_ALLOWANCE, LONGEST_INDEX);
      if (kind <= previous || kind > LAST_KIND || length > (kind == INDEX ? longest : LONGEST)) {
        throw Refusal.damaged(offset, "a frame's kind or length is out of range");
      }
      previous = kind;
      if (!wanted) {
        in.skip((int) length);
      } else if (kind == INDEX) {
        index = in.bytes((int) length);
      } else {
        in.discard((int) length);
      }
      areSound &= checkMatches(in) || !wanted;
    }
  }

  private static boolean checkMatches(FieldReader in) throws IOException {
    int check = in.checksum();
    boolean matches = true;
    for (int shift = 28; shift >= 0; shift -= 7) {
      matches &= in.oneByte() == (check >>> shift & 0x7F);
    }
    return matches;
  }

  private static Frames unescaped(byte @Nullable [] index, long start) {
    try {
      return new Frames(index == null ? null : Escapes.remove(index, start), true, start);
    } catch (Refusal lackOfAnEscape) {
      return new Frames(null, false, start);
    }
  }
}
