package org.deplump;

import java.io.IOException;
import org.deplump.pipeline.Mismatch;

/**
 * What was just compressed does not restore to its input. The fault is in deplump, the JVM or the
 * hardware, and not in the input: keep that, and discard the output.
 *
 * @see DeplumpOptions#withVerification
 */
public final class VerificationException extends IOException {
  private static final long serialVersionUID = 1;

  VerificationException(Mismatch mismatch) {
    super(mismatch.getMessage(), mismatch.getCause());
  }
}
