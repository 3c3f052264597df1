package org.deplump.model.format.comparison.ngram;

import static org.deplump.model.KneserNeySpec.UNBOUNDED;

import java.nio.ByteBuffer;
import org.deplump.model.KneserNeySpec;
import org.deplump.model.format.comparison.textbook.Capacity;
import org.deplump.model.format.comparison.textbook.SymbolModel;
import org.deplump.model.format.comparison.textbook.TextbookRecipe;

/** {@code | kind | order |} */
public record KneserNeyRecipe(KneserNeySpec settings) implements TextbookRecipe {
  public static final int INTERPOLATED = 19;
  public static final int MODIFIED = 20;

  private static final byte UNBOUNDED_ORDER = (byte) 0xFF;

  /** Reads the bytes after the kind. */
  public static KneserNeyRecipe read(int kind, ByteBuffer parameters) {
    KneserNeySpec spec = kind == MODIFIED ? KneserNeySpec.modified() : KneserNeySpec.interpolated();
    byte order = parameters.get();
    return new KneserNeyRecipe(spec.withOrder(order == UNBOUNDED_ORDER ? UNBOUNDED : order));
  }

  @Override
  public byte[] toBytes() {
    return new byte[] {
      (byte) (settings.isModified() ? MODIFIED : INTERPOLATED),
      settings.order() == UNBOUNDED ? UNBOUNDED_ORDER : (byte) settings.order()
    };
  }

  @Override
  public SymbolModel newModel(Capacity capacity) {
    return new KneserNey(capacity, settings);
  }
}
