package org.deplump.pipeline;

import java.io.IOException;
import java.util.Objects;

/** A reader did not get back what the writer was given. The API has a type of its own for it. */
public final class Mismatch extends IOException {
  private static final long serialVersionUID = 1;
  private static final String FAULT = "verification failed: the output does not restore";

  /** The reader found nothing wrong, but gave other bytes. */
  public Mismatch() {
    super(FAULT + " to the input");
  }

  /** The reader refused the output, or broke on it. */
  public Mismatch(Exception cause) {
    super(FAULT + " (" + Objects.toString(cause.getMessage(), cause.toString()) + ")", cause);
  }
}
