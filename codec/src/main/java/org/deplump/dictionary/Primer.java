package org.deplump.dictionary;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.core.PrimedModel;
import org.deplump.model.format.core.Recipe;
import org.deplump.model.format.core.SparseTables;
import org.jspecify.annotations.Nullable;

/** Samples, with the models that have learned from them. Threads may share it. */
public final class Primer {
  /** One for each level. Input can name any number of models, so there must be a bound. */
  private static final int MODELS_KEPT = 3;

  /** An array's header and padding, the reference to it, and its entry in a table of lengths. */
  private static final int BYTES_PER_SAMPLE = 32;

  private final int id;
  private final List<byte[]> samples;
  private final long sampleBytes;

  /** The most recently used is first. */
  private final Deque<Slot> slots = new ArrayDeque<>();

  /** Records have few recipes, each one object for ever. */
  private final Map<Recipe, SparseTables.Primed> recordModels = new ConcurrentHashMap<>();

  public Primer(int id, List<byte[]> samples) {
    this.id = id;
    this.samples = samples;
    this.sampleBytes = samples.stream().mapToLong(sample -> sample.length).sum();
  }

  public int id() {
    return id;
  }

  /** Returns the samples, which nobody may change. */
  public List<byte[]> samples() {
    return samples;
  }

  /**
   * Returns the recipe's primed model. The first caller makes it, and others wait for that. Each is
   * charged for it.
   */
  public PrimedModel primed(Recipe recipe) {
    MemoryAccount.current().charge(sampleMemory());
    return slot(recipe.toBytes()).model(recipe);
  }

  /** As {@link #primed}, for the recipe of a kind of record. */
  public SparseTables.Primed primedForRecords(Recipe recipe) {
    SparseTables.Primed model = recordModels.get(recipe);
    // Looking first spares each record a lock.
    return model != null
        ? model
        : recordModels.computeIfAbsent(recipe, absent -> SparseTables.prime(recipe, samples));
  }

  /** Bounds the heap for the samples, a primed model, and a copy that codes {@code inputBytes}. */
  public long memoryNeeded(Recipe recipe, long inputBytes) {
    return sharedMemory(recipe) + copyMemory(recipe, inputBytes);
  }

  /** Bounds the heap for the samples and a primed model. */
  public long sharedMemory(Recipe recipe) {
    return sampleMemory() + copyMemory(recipe, 0);
  }

  /** Bounds the heap for a copy that codes {@code inputBytes}. */
  public long copyMemory(Recipe recipe, long inputBytes) {
    return recipe.memoryToRead(bytesWith(inputBytes));
  }

  /** Returns for how many bytes a copy is sized that codes {@code inputBytes}. */
  public long bytesWith(long inputBytes) {
    return sampleBytes + Math.max(inputBytes, PrimedModel.MESSAGE_BYTES);
  }

  private long sampleMemory() {
    return sampleBytes + (long) BYTES_PER_SAMPLE * samples.size();
  }

  private synchronized Slot slot(byte[] recipeBytes) {
    Slot slot =
        slots.stream()
            .filter(kept -> Arrays.equals(kept.recipeBytes, recipeBytes))
            .findFirst()
            .orElseGet(() -> new Slot(recipeBytes));
    slots.remove(slot);
    slots.addFirst(slot);
    if (slots.size() > MODELS_KEPT) {
      slots.removeLast();
    }
    return slot;
  }

  /** Has a lock of its own, so that priming one model holds up no other. */
  private final class Slot {
    private final byte[] recipeBytes;
    private @Nullable PrimedModel model;
    private long memory;

    Slot(byte[] recipeBytes) {
      this.recipeBytes = recipeBytes;
    }

    synchronized PrimedModel model(Recipe recipe) {
      MemoryAccount account = MemoryAccount.current().part();
      if (model == null) {
        model = account.make(() -> recipe.prime(samples));
        memory = account.held();
      } else {
        account.charge(memory);
      }
      return model;
    }
  }
}
