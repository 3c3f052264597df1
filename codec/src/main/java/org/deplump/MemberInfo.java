package org.deplump;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.deplump.format.ChunkReader;
import org.deplump.format.Parameters;
import org.deplump.format.PlacedChunk;
import org.deplump.format.Refusal;

/** What a member's frame says of it. Immutable. See {@link Deplump#list(java.io.InputStream)}. */
public final class MemberInfo {
  private final Parameters parameters;
  private final long originalSize;
  private final long compressedSize;
  private final long segments;

  private MemberInfo(PlacedChunk last, long compressedSize) {
    this.parameters = last.segment().parameters();
    this.originalSize = last.chunk().end();
    this.compressedSize = compressedSize;
    this.segments = last.segment().number() + 1;
  }

  static List<MemberInfo> list(ChunkReader reader) throws IOException {
    List<MemberInfo> members = new ArrayList<>();
    long memberStart = 0;
    try {
      for (PlacedChunk placed; (placed = reader.next()) != null; ) {
        if (placed.chunk().last()) {
          reader.frames(/* wanted= */ false);
          members.add(new MemberInfo(placed, reader.position() - memberStart));
          memberStart = reader.position();
        }
      }
    } catch (Refusal refusal) {
      throw DeplumpException.of(refusal);
    }
    return List.copyOf(members);
  }

  /** {@return how many bytes the member restores to} */
  public long originalSize() {
    return originalSize;
  }

  /** {@return how many bytes of the file the member takes, frame included} */
  public long compressedSize() {
    return compressedSize;
  }

  /** {@return how many segments the member has, at least 1} */
  public long segments() {
    return segments;
  }

  /** {@return how many original bytes each segment but the last holds} */
  public int segmentSize() {
    return parameters.segmentSize();
  }

  /** {@return whether the member was written with an index} */
  public boolean indexed() {
    return parameters.framed();
  }

  /** {@return the model's spec, for people to read} */
  public String model() {
    return parameters.recipe().spec();
  }

  /**
   * Tells apart the models that releases have written under one {@linkplain #model spec}.
   *
   * @return 1 for a model that release 1.0 reads, 2 for one that needs 1.1, 3 for 1.2, and so on
   */
  public int generation() {
    return parameters.recipe().generation();
  }

  /**
   * {@return a memory limit, in bytes, that is sure to admit the member, leaving out a dictionary}
   */
  public long memoryNeeded() {
    return memoryNeeded(DeplumpOptions.defaults());
  }

  /**
   * Returns a memory limit that admits the member whatever it holds, its dictionary included.
   * Ordinary data takes much less.
   *
   * @param options the reader's, with the dictionary that the member needs
   * @return a limit in bytes
   */
  public long memoryNeeded(DeplumpOptions options) {
    return options.models().memoryToRead(parameters, Math.min(originalSize, segmentSize()));
  }

  /** {@return the id of the dictionary that the member needs, if it needs one} */
  public OptionalInt dictionaryId() {
    return parameters.dictionaryId();
  }
}
