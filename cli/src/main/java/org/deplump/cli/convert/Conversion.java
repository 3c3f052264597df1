package org.deplump.cli.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.deplump.DeplumpOptions;
import org.deplump.LostRange;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Progress;
import org.jspecify.annotations.Nullable;

/** One way to make an output's bytes from an input's. It knows nothing of flags. */
public interface Conversion {
  int BUFFER_BYTES = 1 << 16;

  /** Writes the result, saying as it goes how far it is, and returns what it had to leave out. */
  List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
      throws IOException;

  DeplumpOptions options();

  /** Tells whether the output is the compressed side. */
  default boolean compresses() {
    return false;
  }

  /** Tells whether it reads on past damage. */
  default boolean recovers() {
    return false;
  }

  /** Returns the same for a file that shares the machine with others. */
  default Conversion onOneCore() {
    return this;
  }

  /** Returns the name of an operand's output, if the user gives none. */
  default String impliedOutput(String in) throws Failure {
    return compresses() ? FileNames.compressed(in) : FileNames.restored(in);
  }

  /** Returns words for any data in a converted file that its output does not have. */
  default @Nullable String leftBehindIn(Input input) throws IOException {
    return null;
  }

  /** Tells whether a file under a folder is one for it. */
  default boolean wants(Path file) throws IOException {
    return FileNames.hasSuffix(file.toString());
  }
}
