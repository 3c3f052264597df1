package org.deplump.fuzz;

import java.util.Arrays;
import java.util.List;
import org.deplump.support.Spliced;
import org.deplump.testing.Splices;

/** Round-trips an input made of its own earlier parts. The first byte picks the model. */
record SpliceTarget() implements Target {
  @Override
  public List<byte[]> seeds() {
    // Lines, an edited copy of the first part, more lines, and that part as a chunk of its own.
    return List.of(
        new byte[] {0, 1, 0, 3, 0, 1, 2, 7, 0}, new byte[] {4, 0, 9, 6, 0, 2, 100, 5, 3});
  }

  @Override
  public void run(byte[] input) throws Exception {
    if (input.length > 0) {
      Spliced.assertRestores(input[0], Splices.of(Arrays.copyOfRange(input, 1, input.length)));
    }
  }
}
