package org.deplump;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.deplump.support.Spliced;
import org.deplump.testing.Splices;

class SplicedInputTest {
  @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
  void anInputMadeOfItsOwnPartsRestores(@ForAll int model, @ForAll long seed) throws Exception {
    Spliced.assertRestores(model, Splices.random(seed));
  }
}
