package org.deplump.support;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import org.deplump.Deplump;
import org.deplump.format.Parameters;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.format.core.Recipe;
import org.deplump.pipeline.Compressor;
import org.deplump.segment.Models;

/** Round trips of given chunks, through models so small that a few chunks reach every route. */
public final class Spliced {
  private static final List<String> MODELS =
      List.of("03000A", "03010A", "03020A", "04000A", "04010A", "04020A");

  private Spliced() {}

  /** Takes any number for {@code model}. */
  public static void assertRestores(int model, List<byte[]> chunks) throws Exception {
    Recipe recipe =
        Recipes.read(HexFormat.of().parseHex(MODELS.get(Math.floorMod(model, MODELS.size()))));
    Parameters parameters = new Parameters(recipe, 16 << 20, OptionalInt.empty());
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    Compressor compressor = new Compressor(file, Models.UNPRIMED, parameters, 1, Long.MAX_VALUE);
    for (byte[] chunk : chunks) {
      compressor.write(chunk, 0, chunk.length);
      compressor.flush();
    }
    compressor.finish();

    assertArrayEquals(
        Fixtures.join(chunks.toArray(byte[][]::new)), Deplump.decompress(file.toByteArray()));
  }
}
