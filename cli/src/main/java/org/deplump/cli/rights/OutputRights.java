package org.deplump.cli.rights;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** What becomes of an output that was {@linkplain Privacy private} while it was written. */
public interface OutputRights {
  /** Opens the file up as far as is right. What the system refuses leaves it more private. */
  void applyTo(Path file, FileChannel channel) throws IOException;
}
