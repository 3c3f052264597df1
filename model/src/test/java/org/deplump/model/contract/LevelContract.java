package org.deplump.model.contract;

import java.util.ArrayList;
import java.util.List;
import org.deplump.testing.Splices;
import org.junit.jupiter.api.Test;

/** What the codec relies on in a model that routes, which it does only in a long input. */
abstract class LevelContract extends PredictorContract {
  LevelContract(String spec) {
    super(spec);
  }

  @Test
  void aReaderKeepsUpThroughCopiesAndNearCopies() {
    // An edited copy of the first part, and then that part again and again, each time as a call.
    List<byte[]> spliced = Splices.of(new byte[] {1, 0, 3, 0, 1, 2, 7, 0, 7, 0, 1, 3, 7, 0});
    List<byte[]> calls = new ArrayList<>(spliced);
    // Routing starts at 256 KiB. The finder notes a window every 8,193 bytes.
    calls.add(0, new byte[32 * 8193]);

    for (long seed = 0; seed < 2; seed++) {
      assertAnyMixKeepsUp(recipe, calls, seed);
    }
  }
}
