package org.deplump.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.OptionalInt;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.catalog.UnknownModelException;
import org.deplump.model.format.core.Recipe;

/**
 * All that a reader needs to decode a member's segments. The header and every opening carry it.
 *
 * <pre>
 * version:4 flags:4 | size code:3 model length:5 | [segment size] | [dictionary id] | model
 * </pre>
 *
 * @param framed whether frames follow each segment. A writer then makes an index.
 */
public record Parameters(Recipe recipe, int segmentSize, OptionalInt dictionaryId, boolean framed) {
  public static final int MIN_SEGMENT_SIZE = 64;
  public static final int MAX_SEGMENT_SIZE = 1 << 30;

  private static final int VERSION = 1;
  private static final int DICTIONARY_FLAG = 1;
  private static final int FRAMES_FLAG = 2;
  private static final int KNOWN_FLAGS = DICTIONARY_FLAG | FRAMES_FLAG;
  private static final int FLAG_BITS = 4;
  private static final int MODEL_LENGTH_BITS = 5;

  /** A size code from 1 to 7 stands for this many bytes, doubled so many times. */
  private static final int SIZE_UNIT = 1 << 19;

  private static final int MAX_SIZE_CODE = 7;

  /** For a member without frames. */
  public Parameters(Recipe recipe, int segmentSize, OptionalInt dictionaryId) {
    this(recipe, segmentSize, dictionaryId, /* framed= */ false);
  }

  /** Tells whether both would decode the same bytes alike. */
  public boolean sameAs(Parameters other) {
    return segmentSize == other.segmentSize
        && framed == other.framed
        && dictionaryId.equals(other.dictionaryId)
        && Arrays.equals(recipe.toBytes(), other.recipe.toBytes());
  }

  static int version(int firstByte) {
    return firstByte >>> FLAG_BITS;
  }

  void writeTo(FieldWriter out) {
    byte[] model = recipe.toBytes();
    int sizeCode = MAX_SIZE_CODE;
    while (sizeCode > 0 && SIZE_UNIT << sizeCode != segmentSize) {
      sizeCode--;
    }
    out.write(
        VERSION << FLAG_BITS
            | (dictionaryId.isPresent() ? DICTIONARY_FLAG : 0)
            | (framed ? FRAMES_FLAG : 0));
    out.write(sizeCode << MODEL_LENGTH_BITS | model.length);
    if (sizeCode == 0) {
      out.number(segmentSize, Integer.BYTES);
    }
    if (dictionaryId.isPresent()) {
      out.number(dictionaryId.getAsInt(), Integer.BYTES);
    }
    out.writeBytes(model);
  }

  /** Parameters as read. They mean nothing until the checksum that follows them has matched. */
  static final class Unchecked {
    private final long fileOffset;
    private final int flags;
    private final int segmentSize;
    private final OptionalInt dictionaryId;
    private final byte[] model;

    /** Reads those of the header or opening at {@code fileOffset}. */
    Unchecked(FieldReader in, long fileOffset) throws IOException {
      this.fileOffset = fileOffset;
      int first = in.oneByte();
      if (version(first) == 0) {
        throw Refusal.damaged(fileOffset, "there is no format version 0");
      }
      if (version(first) != VERSION) {
        throw Refusal.newer(fileOffset, "format version " + version(first));
      }
      flags = first & ((1 << FLAG_BITS) - 1);
      int shape = in.oneByte();
      int sizeCode = shape >>> MODEL_LENGTH_BITS;
      segmentSize = sizeCode == 0 ? in.number(Integer.BYTES) : SIZE_UNIT << sizeCode;
      dictionaryId =
          (flags & DICTIONARY_FLAG) == 0
              ? OptionalInt.empty()
              : OptionalInt.of(in.number(Integer.BYTES));
      model = in.bytes(shape & ((1 << MODEL_LENGTH_BITS) - 1));
    }

    Parameters interpret() throws Refusal {
      if ((flags & ~KNOWN_FLAGS) != 0) {
        throw Refusal.newer(fileOffset, "flags " + (flags & ~KNOWN_FLAGS));
      }
      if (segmentSize < MIN_SEGMENT_SIZE || segmentSize > MAX_SEGMENT_SIZE) {
        throw Refusal.damaged(fileOffset, "the segment size is out of range");
      }
      try {
        return new Parameters(
            Recipes.read(model), segmentSize, dictionaryId, (flags & FRAMES_FLAG) != 0);
      } catch (UnknownModelException e) {
        throw Refusal.newer(fileOffset, String.valueOf(e.getMessage()));
      }
    }
  }

  /** Returns the most bytes that the payload of a chunk of {@code length} may have. */
  public int maxPayload(int length) {
    return length == 0 ? 0 : Escapes.bound(length + recipe.maxExpansion());
  }
}
