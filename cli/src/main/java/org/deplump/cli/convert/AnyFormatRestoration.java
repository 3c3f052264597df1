package org.deplump.cli.convert;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.deplump.DeplumpOptions;
import org.deplump.LostRange;
import org.deplump.cli.advice.HeapAdvice;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.format.Format;
import org.deplump.cli.shell.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Restores inputs that may not be deplump's.
 *
 * @param ours restores those that are, and refuses what nothing else takes
 * @param passesPlain whether an input that is not restored is copied. One that is named as
 *     compressed never is, since damage to its first bytes would then pass for text.
 * @param allFormats whether the formats of other programs are restored
 */
public record AnyFormatRestoration(
    Conversion ours, boolean passesPlain, boolean allFormats, BiConsumer<String, String> warnings)
    implements Conversion {
  @Override
  public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    Format format = formatOf(input);
    if (format == Format.DEPLUMP || (!passesPlain && (format == null || !allFormats))) {
      return ours.convert(input, output, progress);
    }
    if (format != null && allFormats) {
      try (InputStream original = HeapAdvice.openForeign(format, input, options().memoryLimit())) {
        copy(original, input, output, progress);
      }
      return List.of();
    }
    if (format != null) {
      warnings.accept(input.name(), "copied as it is; -a restores " + format + " data");
    }
    copy(input, input, output, progress);
    return List.of();
  }

  private @Nullable Format formatOf(Input input) throws IOException {
    if (allFormats) {
      return Format.ofContentOrName(input);
    }
    return FileNames.hasSuffix(input.name()) ? Format.DEPLUMP : Format.of(input);
  }

  private static void copy(
      InputStream original, Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    byte[] buffer = new byte[BUFFER_BYTES];
    for (int length; (length = original.read(buffer)) >= 0; ) {
      output.write(buffer, 0, length);
      progress.accept(new Progress(output.count(), input.count(), input.fractionOf(input.count())));
    }
  }

  @Override
  public DeplumpOptions options() {
    return ours.options();
  }

  @Override
  public Conversion onOneCore() {
    return new AnyFormatRestoration(ours.onOneCore(), passesPlain, allFormats, warnings);
  }

  @Override
  public boolean recovers() {
    return ours.recovers();
  }

  @Override
  public boolean wants(Path file) throws IOException {
    return passesPlain
        || ours.wants(file)
        || (allFormats && (Format.promisedBy(file.toString()) != null || Format.of(file) != null));
  }
}
