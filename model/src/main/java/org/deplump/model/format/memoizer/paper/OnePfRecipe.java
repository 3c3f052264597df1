package org.deplump.model.format.memoizer.paper;

import java.nio.ByteBuffer;
import org.deplump.model.OnePfSpec;
import org.deplump.model.format.comparison.textbook.Capacity;
import org.deplump.model.format.comparison.textbook.Store;
import org.deplump.model.format.comparison.textbook.SymbolModel;
import org.deplump.model.format.comparison.textbook.TextbookRecipe;
import org.deplump.model.format.memoizer.tree.ContextTree;

/** {@code | kind | particles | seed:4 |}, then the {@link SharedParameters}. */
public record OnePfRecipe(OnePfSpec settings) implements TextbookRecipe {
  public static final int KIND = 17;

  private static final int BYTES = 2 + Integer.BYTES + SharedParameters.BYTES;

  /** Reads the bytes after the kind. */
  public static OnePfRecipe read(ByteBuffer parameters) {
    OnePfSpec spec =
        OnePfSpec.defaults().withParticles(parameters.get()).withSeed(parameters.getInt());
    SharedParameters shared = SharedParameters.read(parameters);
    return new OnePfRecipe(
        spec.withAlphabetBits(shared.alphabetBits())
            .withRate(shared.rate())
            .withRootMix(shared.rootMix()));
  }

  @Override
  public byte[] toBytes() {
    SharedParameters shared =
        new SharedParameters(settings.alphabetBits(), settings.rate(), settings.rootMix());
    return ByteBuffer.allocate(BYTES)
        .put((byte) KIND)
        .put((byte) settings.particles())
        .putInt(settings.seed())
        .put(shared.toBytes())
        .array();
  }

  @Override
  public Capacity capacity(long memory) {
    return Capacity.of(memory, settings.alphabetBits(), settings.particles());
  }

  @Override
  public SymbolModel newModel(Capacity capacity) {
    Store store = new Store(capacity, ContextTree.UNBOUNDED);
    Discounts discounts = new Discounts();
    Seating seating = new SampledTables(store, discounts, settings.particles(), settings.seed());
    return new PaperMemoizer(store, seating, discounts, settings.rate(), settings.rootMix());
  }
}
