package org.deplump.cli.rights;

import java.io.IOException;
import java.nio.file.FileSystemException;

/** A change to a file's attributes. */
interface Change {
  void apply() throws IOException;

  /** Only root may give a file away, and FAT has no modes: neither is a reason to fail. */
  static boolean ifPermitted(Change change) throws IOException {
    try {
      change.apply();
      return true;
    } catch (FileSystemException e) {
      return false;
    }
  }
}
