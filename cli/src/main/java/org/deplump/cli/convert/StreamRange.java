package org.deplump.cli.convert;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.deplump.DeplumpOptions;
import org.deplump.LostRange;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.format.Detection;
import org.deplump.cli.format.Format;
import org.deplump.cli.original.Original;
import org.deplump.cli.shell.Progress;

/** Restores a range of a plain file, or of a format that can only be read from its start. */
public record StreamRange(RangeRestoration ours, boolean passesPlain) implements Conversion {
  @Override
  public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    Format format = Detection.of(input);
    if (format == Format.DEPLUMP || (format == null && !passesPlain)) {
      return ours.convert(input, output, progress);
    }
    if (format == null && input.isNamedFile() && input.length().orElse(0) > 0) {
      // A file system refuses to seek very far past the end.
      if (!ours.range().fromEnd() && ours.range().start() > input.channel().size()) {
        throw ours.pastTheEnd(input, input.channel().size());
      }
      ours.copyRange(input, input.channel(), output, progress);
      return List.of();
    }
    Range range = ours.range();
    try (Original original =
        new Original(input, Original.Depth.ONE_LAYER, options(), /* recovers= */ false)) {
      long size =
          range.fromEnd() ? copyFromEnd(original, output) : copy(original, range.start(), output);
      if (output.count() < range.length() || (!range.fromEnd() && size < range.start())) {
        throw ours.pastTheEnd(input, size);
      }
    }
    return List.of();
  }

  /** Returns how many bytes it has read, which is no more than it needs. */
  private long copy(InputStream original, long start, Output output) throws IOException {
    long length = ours.range().length();
    long end =
        length == Range.TO_THE_END || length > Long.MAX_VALUE - start
            ? Long.MAX_VALUE
            : start + length;
    byte[] buffer = new byte[BUFFER_BYTES];
    long read = 0;
    for (int count;
        read < end
            && (count = original.read(buffer, 0, (int) Math.min(end - read, buffer.length))) >= 0;
        read += count) {
      int before = (int) Math.max(Math.min(start - read, count), 0);
      output.write(buffer, before, count - before);
    }
    return read;
  }

  /** Keeps the last blocks until the end shows which are wanted. Returns the original's size. */
  private long copyFromEnd(InputStream original, Output output) throws IOException {
    ArrayDeque<byte[]> blocks = new ArrayDeque<>();
    long size = 0;
    long kept = 0;
    while (true) {
      byte[] block = original.readNBytes(BUFFER_BYTES);
      if (block.length == 0) {
        break;
      }
      size += block.length;
      blocks.add(block);
      kept += block.length;
      while (!blocks.isEmpty() && kept - blocks.getFirst().length >= ours.range().start()) {
        kept -= blocks.removeFirst().length;
      }
    }
    List<InputStream> ending = new ArrayList<>();
    blocks.forEach(block -> ending.add(new ByteArrayInputStream(block)));
    copy(
        new SequenceInputStream(Collections.enumeration(ending)),
        Math.max(kept - ours.range().start(), 0),
        output);
    return size;
  }

  @Override
  public DeplumpOptions options() {
    return ours.options();
  }

  @Override
  public boolean wants(Path file) throws IOException {
    return new AnyFormatRestoration(ours, passesPlain, Original.Depth.ONE_LAYER).wants(file);
  }
}
