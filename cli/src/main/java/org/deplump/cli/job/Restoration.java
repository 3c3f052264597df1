package org.deplump.cli.job;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.deplump.DeplumpInputStream;
import org.deplump.DeplumpOptions;
import org.deplump.LostRange;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.shell.Progress;

/**
 * Restores every member of an input.
 *
 * @param passesPlain whether an input that is not compressed is copied. One that is named as
 *     compressed never is, since damage to its first bytes would then pass for text.
 */
public record Restoration(DeplumpOptions options, boolean passesPlain) implements Conversion {
  public Restoration(DeplumpOptions options) {
    this(options, false);
  }

  @Override
  public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    InputStream bytes = new BufferedInputStream(input);
    if (passesPlain && !FileNames.hasSuffix(input.name()) && !startsCompressed(bytes)) {
      bytes.transferTo(output);
    } else {
      restore(bytes, input, output, progress);
    }
    progress.accept(new Progress(output.count(), input.count(), 1));
    return List.of();
  }

  private static boolean startsCompressed(InputStream bytes) throws IOException {
    bytes.mark(Signature.BYTES);
    byte[] start = bytes.readNBytes(Signature.BYTES);
    bytes.reset();
    return Signature.matches(start);
  }

  private void restore(InputStream bytes, Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    try (DeplumpInputStream members = new DeplumpInputStream(bytes, options)) {
      byte[] buffer = new byte[BUFFER_BYTES];
      for (int length; (length = members.read(buffer)) >= 0; ) {
        output.write(buffer, 0, length);
        long compressed = members.compressedCount();
        progress.accept(new Progress(output.count(), compressed, input.fractionOf(compressed)));
      }
    }
  }
}
