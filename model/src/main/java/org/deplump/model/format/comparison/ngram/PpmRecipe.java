package org.deplump.model.format.comparison.ngram;

import java.nio.ByteBuffer;
import org.deplump.model.PpmSpec;
import org.deplump.model.PpmSpec.Escape;
import org.deplump.model.format.comparison.textbook.Capacity;
import org.deplump.model.format.comparison.textbook.SymbolModel;
import org.deplump.model.format.comparison.textbook.TextbookRecipe;

/** {@code | kind | order | escape method's letter |} */
public record PpmRecipe(PpmSpec settings) implements TextbookRecipe {
  public static final int KIND = 18;

  /** Reads the bytes after the kind. */
  public static PpmRecipe read(ByteBuffer parameters) {
    PpmSpec spec = PpmSpec.defaults().withOrder(parameters.get());
    int letter = parameters.get();
    return switch (letter) {
      case 'C' -> new PpmRecipe(spec.withEscape(Escape.C));
      case 'D' -> new PpmRecipe(spec.withEscape(Escape.D));
      default -> throw new IllegalArgumentException("escape method " + letter);
    };
  }

  @Override
  public byte[] toBytes() {
    return new byte[] {KIND, (byte) settings.order(), (byte) settings.escape().name().charAt(0)};
  }

  @Override
  public SymbolModel newModel(Capacity capacity) {
    return new Ppm(capacity, settings);
  }
}
