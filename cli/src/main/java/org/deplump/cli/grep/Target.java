package org.deplump.cli.grep;

import java.io.Closeable;
import java.io.IOException;
import org.deplump.cli.ahead.Reading;
import org.deplump.cli.file.Input;
import org.deplump.cli.window.Survey;
import org.jspecify.annotations.Nullable;

/**
 * One input that is to be piped to grep. Closing closes it.
 *
 * @param reading null if nothing of it is restored before its turn
 */
record Target(Input input, @Nullable Reading reading, @Nullable Survey survey)
    implements Closeable {
  @Override
  public void close() throws IOException {
    (reading == null ? input : reading).close();
  }
}
