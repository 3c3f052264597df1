package org.deplump.cli.job;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.deplump.Deplump;
import org.deplump.DeplumpException;
import org.deplump.ForeignInputException;

/** The first bytes of every compressed file. */
final class Signature {
  static final int BYTES = 3;

  private Signature() {}

  static boolean matches(byte[] start) throws IOException {
    if (start.length < BYTES) {
      return false;
    }
    try {
      Deplump.list(new ByteArrayInputStream(start));
      return true;
    } catch (DeplumpException e) {
      return !(e instanceof ForeignInputException);
    }
  }
}
