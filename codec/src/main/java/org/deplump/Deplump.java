package org.deplump;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.deplump.access.ChecksumComparison;
import org.deplump.access.Gap;
import org.deplump.access.Salvage;
import org.deplump.format.ChunkReader;
import org.deplump.format.Refusal;
import org.deplump.time.Stamp;
import org.deplump.time.Window;

/**
 * Calls on whole arrays and files. Any number of threads may make them at once. A channel that is
 * passed here holds a {@code .dpl} file from its offset 0 to its end, wherever its position is.
 */
public final class Deplump {
  private static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  private Deplump() {}

  /**
   * Compresses an array with the default options.
   *
   * @param data the original bytes
   * @return a {@code .dpl} file of one member
   */
  public static byte[] compress(byte[] data) {
    return compress(data, DeplumpOptions.defaults());
  }

  /**
   * Compresses an array to the bytes that a {@link DeplumpOutputStream} would write.
   *
   * @param data the original bytes
   * @param options as for the stream
   * @return a {@code .dpl} file of one member
   * @throws UncheckedIOException if interrupted while waiting for other threads, or around a {@link
   *     VerificationException} or a {@link MemoryLimitException}
   */
  public static byte[] compress(byte[] data, DeplumpOptions options) {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new DeplumpOutputStream(compressed, options)) {
      out.write(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return compressed.toByteArray();
  }

  /**
   * Restores an array with the default options, which put no limit on the output.
   *
   * @param compressed a {@code .dpl} file
   * @return the original bytes
   * @throws IOException a {@link DeplumpException} if the input cannot be read
   */
  public static byte[] decompress(byte[] compressed) throws IOException {
    return decompress(compressed, DeplumpOptions.defaults());
  }

  /**
   * Restores an array as a {@link DeplumpInputStream} would. The result does not count towards the
   * memory limit, so set an output limit for input that is not trusted.
   *
   * @param compressed a {@code .dpl} file
   * @param options as for the stream
   * @return the original bytes
   * @throws IOException a {@link DeplumpException} if the input cannot be read
   */
  public static byte[] decompress(byte[] compressed, DeplumpOptions options) throws IOException {
    DeplumpOptions bounded =
        options.withOutputLimit(Math.min(options.outputLimit(), MAX_ARRAY_LENGTH));
    try (InputStream in = new DeplumpInputStream(new ByteArrayInputStream(compressed), bounded)) {
      return in.readAllBytes();
    }
  }

  /**
   * Describes a file's members without decoding them. It checks the frame, but not the content.
   *
   * @param compressed a {@code .dpl} file, which is read to its end and left open
   * @return its members in order, at least one
   * @throws IOException a {@link DeplumpException} if the frame cannot be read
   */
  public static List<MemberInfo> list(InputStream compressed) throws IOException {
    return MemberInfo.list(ChunkReader.atStart(compressed, false));
  }

  /**
   * Does as {@link #list(InputStream)}, but seeks past the content.
   *
   * @param compressed a {@code .dpl} file, which is left open
   * @return its members in order, at least one
   * @throws IOException a {@link DeplumpException} if the frame cannot be read
   */
  public static List<MemberInfo> list(SeekableByteChannel compressed) throws IOException {
    return MemberInfo.list(ChunkReader.atSegment(compressed, 0));
  }

  /**
   * Tells whether a file was made from these bytes, as far as its lengths and checksums show. It
   * decodes nothing, so it is quick and needs no dictionary, but misses damage to the content.
   *
   * @param compressed a {@code .dpl} file, which is left open
   * @param original the bytes to compare, read up to the first chunk that differs and left open
   * @return whether every chunk has the length and the CRC-32C of its part of {@code original}
   * @throws IOException a {@link DeplumpException} if the frame cannot be read
   */
  public static boolean checksumsMatch(SeekableByteChannel compressed, InputStream original)
      throws IOException {
    Objects.requireNonNull(original, "original");
    try {
      return ChecksumComparison.matches(compressed, original);
    } catch (Refusal refusal) {
      throw DeplumpException.of(refusal);
    }
  }

  /**
   * Lists the parts of the original that may hold a string, as far as the index tells. It decodes
   * nothing, and leaves out only what a sound index rules out.
   *
   * @param compressed a {@code .dpl} file, which is left open
   * @param text the string, which is looked for in UTF-8
   * @return ranges in order; the whole original if there is no index
   * @throws IOException a {@link DeplumpException} if the frame cannot be read
   * @throws IllegalArgumentException if {@code text} holds a line feed
   */
  public static List<OriginalRange> rangesHolding(SeekableByteChannel compressed, String text)
      throws IOException {
    return RangeFinder.holding(compressed, text.getBytes(UTF_8));
  }

  /**
   * Lists the parts of the original that may hold a log's entries from a span of time, as {@link
   * #rangesHolding} does for a string. An entry is a line with a time, and the lines without one
   * that follow it.
   *
   * @param compressed a {@code .dpl} file, which is left open
   * @param since the start of the span
   * @param until the first instant after it
   * @param written when the log was last written to, in the zone of its times that name none. Times
   *     that name no year are counted back from it.
   * @return ranges in order; the whole original if the index has no times
   * @throws IOException a {@link DeplumpException} if the frame cannot be read
   */
  public static List<OriginalRange> rangesBetween(
      SeekableByteChannel compressed, Instant since, Instant until, ZonedDateTime written)
      throws IOException {
    Window window = new Window(Stamp.nanosOf(since), Stamp.nanosOf(until));
    return RangeFinder.between(compressed, window, written.getZone(), written.toInstant());
  }

  /**
   * Restores all that can be trusted of a damaged file, on the caller's thread: every intact
   * segment, and every other up to its first bad chunk. Nothing stands in for what is lost.
   *
   * @param compressed a {@code .dpl} file, which is left open
   * @param out takes the bytes that pass their checksums, in order; neither flushed nor closed
   * @param options the limits and the dictionary
   * @return the losses in order; none if the file is sound
   * @throws IOException a {@link DeplumpException} if a limit is passed, a dictionary is missing,
   *     or the whole file is foreign or of a newer version
   */
  public static List<LostRange> recover(
      SeekableByteChannel compressed, OutputStream out, DeplumpOptions options) throws IOException {
    Objects.requireNonNull(out, "out");
    List<LostRange> losses = new ArrayList<>();
    try {
      for (Gap gap : Salvage.run(compressed, out, options.newLimits())) {
        losses.add(new LostRange(gap));
      }
    } catch (Refusal refusal) {
      throw DeplumpException.of(refusal);
    }
    return List.copyOf(losses);
  }

  /**
   * Opens a read-only view of a file's original bytes, across all its members. Reads nothing yet.
   *
   * <p>A read fills its buffer unless the data ends. It decodes a segment from the start up to the
   * chunk that it needs, on the caller's thread. Reading onward repeats no work; going back past
   * the start of a chunk starts the segment again. {@code size()} decodes nothing. Both throw a
   * {@link DeplumpException} if they meet a fault, after which the rest stays usable. A read that
   * throws leaves the sound bytes before the fault in the buffer, and both positions after them.
   *
   * @param compressed a {@code .dpl} file, which is closed with the view and must not change
   * @param options the memory limit and the dictionary
   * @return the view, at position 0
   */
  public static SeekableByteChannel newChannel(
      SeekableByteChannel compressed, DeplumpOptions options) {
    return new RestoringChannel(Objects.requireNonNull(compressed, "compressed"), options);
  }
}
