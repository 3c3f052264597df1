package org.deplump.cli.job;

import java.io.IOException;
import org.deplump.cli.shell.Shell;

/**
 * Prints a listing for each file: as JSON, or as a table whose heading comes with its first row.
 */
public final class Lister implements Shell.FileTask {
  private final boolean json;
  private final Shell shell;
  private boolean headed;

  public Lister(boolean json, Shell shell) {
    this.json = json;
    this.shell = shell;
  }

  @Override
  public void run(String file) throws IOException {
    Listing listing = Listing.of(file, shell);
    if (!json && !headed) {
      shell.println(Listing.heading());
      headed = true;
    }
    shell.println(json ? listing.toJson() : listing.toRow());
  }
}
