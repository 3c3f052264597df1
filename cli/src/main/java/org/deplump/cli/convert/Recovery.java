package org.deplump.cli.convert;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.function.Consumer;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.LostRange;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.shell.Progress;

/** Restores what is intact in a damaged file. */
public record Recovery(DeplumpOptions options) implements Conversion {
  @Override
  public boolean recovers() {
    return true;
  }

  @Override
  public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    try (SeekableByteChannel file = input.openSeekable()) {
      OutputStream watched =
          new OutputStream() {
            @Override
            public void write(int value) throws IOException {
              output.write(value);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
              output.write(bytes, offset, length);
              long read = file.position();
              progress.accept(new Progress(output.count(), read, input.fractionOf(read)));
            }
          };
      return Deplump.recover(file, watched, options);
    }
  }
}
