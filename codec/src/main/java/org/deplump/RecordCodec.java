package org.deplump;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import org.deplump.format.RecordFrame;
import org.deplump.format.Refusal;
import org.deplump.model.Level;
import org.deplump.model.PinnedLevel;
import org.deplump.pipeline.Mismatch;
import org.deplump.records.RecordCoder;
import org.deplump.records.RecordKind;

/**
 * Compresses small messages, such as rows, events and cache values, each on its own. Make one codec
 * and share it: any number of threads may call it at once, and records restore in any order. Calls
 * take turns when their models would not fit the memory limit together, or those of all codecs half
 * the heap. An interrupt does not end such a wait, and is kept for the caller.
 *
 * <p>Within a release, a record's bytes depend only on the message, the level and the dictionary.
 * It is never more than five bytes longer than the message. It does not mark its own end, so keep
 * its length. It is not a {@code .dpl} file.
 *
 * <p>A 24-bit check covers the restored bytes and the dictionary's id. About one damaged record in
 * 16 million passes it; a forged record, or a sound one in the wrong place, always does. The check
 * comes last, so damage may also show as any other {@link DeplumpException}.
 */
public final class RecordCodec {
  /** The longest message, in bytes: one less than 16 MiB. */
  public static final int MAX_LENGTH = RecordCoder.MAX_LENGTH;

  private final RecordCoder coder;
  private final boolean verifies;

  /**
   * Makes a codec. The first record at each level primes a model with the dictionary.
   *
   * @param options the level to write with, the dictionary if any, and the limits. Both limits
   *     apply to each record that is read, and calls wait while they would pass the memory limit
   *     together. Records of every level can be read, and those with no dictionary. With
   *     verification, each record that is written is read back, under those limits.
   * @throws IllegalArgumentException unless the model is a {@link Level} or a {@link PinnedLevel}
   */
  public RecordCodec(DeplumpOptions options) {
    this.coder =
        new RecordCoder(
            RecordKind.of(options.model()),
            options.dictionary().map(DeplumpDictionary::primer).orElse(null),
            options.memoryLimit(),
            options.outputLimit());
    this.verifies = options.verification();
  }

  /**
   * Compresses a message.
   *
   * @param message the original bytes, which may be none
   * @return its record
   * @throws IllegalArgumentException if the message is longer than {@link #MAX_LENGTH}
   * @throws UncheckedIOException around a {@link VerificationException}
   */
  public byte[] compress(byte[] message) {
    return compress(ByteBuffer.wrap(message)).array();
  }

  /**
   * Compresses a buffer's remaining bytes, and moves its position to its limit.
   *
   * @param message the original bytes; it may be direct or read-only
   * @return a new heap buffer that holds exactly the record
   * @throws IllegalArgumentException if the message is longer than {@link #MAX_LENGTH}
   * @throws UncheckedIOException around a {@link VerificationException}
   */
  public ByteBuffer compress(ByteBuffer message) {
    if (message.remaining() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a record holds less than 16 MiB, not " + message.remaining() + " bytes; use a stream");
    }
    ByteBuffer original = message.duplicate();
    byte[] record = coder.encode(message);
    if (verifies) {
      verify(record, original);
    }
    return ByteBuffer.wrap(record);
  }

  private void verify(byte[] record, ByteBuffer original) {
    Mismatch mismatch;
    try {
      if (ByteBuffer.wrap(coder.decode(record)).equals(original)) {
        return;
      }
      mismatch = new Mismatch();
    } catch (Refusal refusal) {
      mismatch = new Mismatch(refusal);
    }
    throw new UncheckedIOException(new VerificationException(mismatch));
  }

  /**
   * Restores a message. A failure does not affect later calls.
   *
   * @param record exactly one record
   * @return the original bytes
   * @throws DeplumpException if the record cannot be read, or passes a limit
   */
  public byte[] decompress(byte[] record) throws DeplumpException {
    try {
      return coder.decode(record);
    } catch (Refusal refusal) {
      // A record has no magic, so the first byte of most texts stands for some kind of record.
      throw DeplumpException.of(
          refusal.kind() == Refusal.Kind.NEWER || isPlainText(record)
              ? refusal.orLikelier(
                  "probably not a deplump record, but plain data that was never compressed")
              : refusal);
    }
  }

  /** Compressed bytes are hardly ever UTF-8 without control characters. */
  private static boolean isPlainText(byte[] bytes) {
    return bytes.length > 0
        && new String(bytes, UTF_8)
            .chars()
            .allMatch(c -> c != '\uFFFD' && (c >= ' ' || Character.isWhitespace(c)));
  }

  /**
   * Restores a buffer's remaining bytes, and moves its position to its limit unless it throws.
   *
   * @param record exactly one record; it may be direct or read-only
   * @return a new heap buffer that holds exactly the original bytes
   * @throws DeplumpException if the record cannot be read, or passes a limit
   */
  public ByteBuffer decompress(ByteBuffer record) throws DeplumpException {
    // One byte more than the longest record is enough to have it refused.
    byte[] bytes = new byte[Math.min(record.remaining(), RecordFrame.BYTES + MAX_LENGTH + 1)];
    record.get(record.position(), bytes);
    byte[] message = decompress(bytes);
    record.position(record.limit());
    return ByteBuffer.wrap(message);
  }
}
