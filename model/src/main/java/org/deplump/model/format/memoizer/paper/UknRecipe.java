package org.deplump.model.format.memoizer.paper;

import java.nio.ByteBuffer;
import org.deplump.model.UknSpec;
import org.deplump.model.format.comparison.textbook.Capacity;
import org.deplump.model.format.comparison.textbook.Store;
import org.deplump.model.format.comparison.textbook.SymbolModel;
import org.deplump.model.format.comparison.textbook.TextbookRecipe;
import org.deplump.model.format.memoizer.tree.ContextTree;

/** {@code | kind |}, then the {@link SharedParameters}. */
public record UknRecipe(UknSpec settings) implements TextbookRecipe {
  public static final int KIND = 16;

  /** Reads the bytes after the kind. */
  public static UknRecipe read(ByteBuffer parameters) {
    SharedParameters shared = SharedParameters.read(parameters);
    UknSpec spec = UknSpec.defaults().withAlphabetBits(shared.alphabetBits());
    return new UknRecipe(spec.withRate(shared.rate()).withRootMix(shared.rootMix()));
  }

  @Override
  public byte[] toBytes() {
    SharedParameters shared =
        new SharedParameters(settings.alphabetBits(), settings.rate(), settings.rootMix());
    return ByteBuffer.allocate(1 + SharedParameters.BYTES)
        .put((byte) KIND)
        .put(shared.toBytes())
        .array();
  }

  @Override
  public SymbolModel newModel(Capacity capacity) {
    Store store = new Store(capacity, ContextTree.UNBOUNDED);
    return new PaperMemoizer(
        store, new SingleTables(store), new Discounts(), settings.rate(), settings.rootMix());
  }
}
