package org.deplump.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.deplump.Deplump;
import org.deplump.DeplumpOptions;
import org.deplump.model.ModelSpec;
import org.deplump.model.PinnedLevel;
import org.deplump.support.Fixtures;

/** Parses a spec. One that is accepted must print as itself, reach the header intact, and work. */
record SpecTarget() implements Target {
  @Override
  public List<byte[]> seeds() {
    Stream<String> full = Stream.of("1pf: rate=1e-3, root-mix=0.5, alphabet=16, seed=7");
    return Stream.concat(Fixtures.SPECS.stream(), full).map(spec -> spec.getBytes(UTF_8)).toList();
  }

  @Override
  public void run(byte[] input) throws IOException {
    ModelSpec spec;
    try {
      spec = ModelSpec.parse(new String(input, UTF_8));
    } catch (IllegalArgumentException e) {
      assertEquals(IllegalArgumentException.class, e.getClass());
      assertNotNull(e.getMessage());
      return;
    }
    assertEquals(spec, ModelSpec.parse(spec.toString()));
    byte[] file = Deplump.compress(input, DeplumpOptions.defaults().withModel(spec));
    ModelSpec listed = spec instanceof PinnedLevel pinned ? pinned.level() : spec;
    assertEquals(listed.toString(), Deplump.list(Fixtures.channel(file)).get(0).model());
    assertArrayEquals(input, Deplump.decompress(file));
  }
}
