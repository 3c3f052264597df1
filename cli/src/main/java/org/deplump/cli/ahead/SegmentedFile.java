package org.deplump.cli.ahead;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import org.deplump.DeplumpException;
import org.deplump.DeplumpInputStream;
import org.deplump.DeplumpOptions;
import org.deplump.cli.advice.RefusalAdvice;
import org.deplump.cli.file.FileStretch;
import org.deplump.cli.file.Input;
import org.deplump.cli.format.Detection;
import org.deplump.cli.format.Format;
import org.deplump.cli.format.PackedName;
import org.deplump.search.Need;
import org.deplump.search.Part;
import org.deplump.search.Parts;
import org.jspecify.annotations.Nullable;

/**
 * A regular file of deplump's, with no other layer inside, whose segments can be restored apart.
 */
public final class SegmentedFile {
  /** Another format, or tar, has a zero byte within so many. */
  private static final int TELLING_BYTES = 1 << 12;

  private final Input input;
  private final FileChannel channel;
  private final DeplumpOptions options;
  private final Parts parts;

  private SegmentedFile(Input input, FileChannel channel, DeplumpOptions options, Need need)
      throws IOException {
    this.input = input;
    this.channel = channel;
    this.options = options.withThreads(1);
    this.parts = partsOf(channel, need);
  }

  /** Leaves the file where its input has it. */
  static Parts partsOf(FileChannel channel, Need need) throws IOException {
    long position = channel.position();
    try {
      return Parts.of(channel, need);
    } finally {
      channel.position(position);
    }
  }

  /**
   * Returns null for any other input, which is left unread. A file with one segment and no index is
   * not worth the look inside, and counts as another. The result lasts while the input is open.
   */
  public static @Nullable SegmentedFile open(Input input, DeplumpOptions options, Need need)
      throws IOException {
    return open(input, options, need, /* needsIndex= */ false);
  }

  /** Does the same, but returns null also if the first segment has no entry. */
  public static @Nullable SegmentedFile openIfIndexed(Input input, DeplumpOptions options)
      throws IOException {
    return open(input, options, Need.NOTHING, /* needsIndex= */ true);
  }

  private static @Nullable SegmentedFile open(
      Input input, DeplumpOptions options, Need need, boolean needsIndex) throws IOException {
    if (!input.isNamedFile() || Detection.of(input) != Format.DEPLUMP) {
      return null;
    }
    FileChannel channel = input.channel();
    try {
      SegmentedFile file = new SegmentedFile(input, channel, options, need);
      return file.isUsable(needsIndex) ? file : null;
    } catch (IOException e) {
      return null; // Reading it whole will meet the fault in its place.
    }
  }

  private boolean isUsable(boolean needsIndex) throws IOException {
    for (Part part : parts.list()) {
      // Skipping must not hide that the dictionary is missing.
      if (part.dictionaryId().isPresent()
          && (options.dictionary().isEmpty()
              || options.dictionary().get().id() != part.dictionaryId().getAsInt())) {
        return false;
      }
    }
    if (parts.count() == 0 || (!parts.get(0).isIndexed() && (needsIndex || parts.count() == 1))) {
      return false;
    }
    String inner = PackedName.of(input.name()).original();
    Part first = parts.get(0);
    boolean headTells =
        first.isText() && first.length() >= TELLING_BYTES && PackedName.of(inner).format() == null;
    try (InputStream bytes =
        headTells && first.hasEdges()
            ? new ByteArrayInputStream(first.head())
            : streamFrom(first)) {
      Input start = Input.of(input.name(), bytes);
      return Detection.ofInner(start, inner) == null && !Detection.isTar(start);
    }
  }

  public Parts parts() {
    return parts;
  }

  /**
   * Writes a part's original. Any number of threads may. The last of a faulty file meets the fault.
   */
  public void restore(int index, OutputStream out) throws IOException {
    boolean goesOn = index == parts.count() - 1 && !parts.isWhole();
    long left = goesOn ? Long.MAX_VALUE : parts.get(index).length();
    try (InputStream original = streamFrom(parts.get(index))) {
      byte[] buffer = new byte[(int) Math.min(left, 1 << 16)];
      for (int count;
          left > 0 && (count = original.read(buffer, 0, (int) Math.min(left, buffer.length))) >= 0;
          left -= count) {
        out.write(buffer, 0, count);
      }
    } catch (DeplumpException e) {
      throw RefusalAdvice.explain(input, e, options, /* recovers= */ false);
    }
  }

  private InputStream streamFrom(Part part) {
    InputStream compressed =
        new BufferedInputStream(new FileStretch(channel, part.fileOffset(), Long.MAX_VALUE));
    return DeplumpInputStream.atSegment(compressed, part.fileOffset(), options);
  }
}
