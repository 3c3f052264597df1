package org.deplump.model.levels.recipe;

import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.deplump.arith.Coder;
import org.deplump.arith.SilentCoder;
import org.deplump.model.shared.core.ByteModel;
import org.deplump.model.shared.core.Predictor;
import org.deplump.model.shared.core.PrimedModel;

/**
 * A level primed once. Each thread at work borrows a copy of it, and a copy undoes one message's
 * changes before it takes the next.
 */
final class RewoundModel<M extends ByteModel<M>> implements PrimedModel {
  private final LevelRecipe<M> recipe;

  /** Never changes once it is made. */
  private final LevelPredictor<M> primed;

  private final Deque<LevelPredictor<M>> idleCopies = new ConcurrentLinkedDeque<>();

  RewoundModel(LevelRecipe<M> recipe, List<byte[]> samples) {
    this.recipe = recipe;
    this.primed = new LevelPredictor<>(recipe.newModel());
    int total = 0;
    for (byte[] sample : samples) {
      total += sample.length;
    }
    primed.reserve(total + MESSAGE_BYTES);
    for (byte[] sample : samples) {
      primed.code(SilentCoder.INSTANCE, sample.clone(), 0, sample.length);
    }
  }

  @Override
  public Predictor newPredictor() {
    LevelPredictor<M> copy = new LevelPredictor<>(recipe.newModel());
    copy.resetTo(primed);
    return copy;
  }

  @Override
  public void codeAlone(Coder coder, byte[] data, int offset, int length) {
    LevelPredictor<M> copy = idleCopies.poll();
    if (copy == null) {
      copy = new LevelPredictor<>(recipe.newModel());
    }
    copy.resetTo(primed);
    copy.code(coder, data, offset, length);
    // A copy that threw, or that grew for a long message, is left to the garbage collector.
    if (length <= MESSAGE_BYTES) {
      idleCopies.push(copy);
    }
  }
}
