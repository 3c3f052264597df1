package org.deplump.model.format.bytes;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Supplier;
import org.deplump.arith.Coder;
import org.deplump.arith.SilentCoder;
import org.deplump.model.format.core.ByteModel;
import org.deplump.model.format.core.Predictor;
import org.deplump.model.format.core.PrimedModel;

/**
 * A level primed once. Each thread at work borrows a copy of it, and a copy undoes one message's
 * changes before it takes the next. The garbage collector may take the copies that are idle.
 *
 * <p>A writer and a reader lend their copies to different messages, so whatever {@code resetTo}
 * leaves behind must never be read.
 */
public final class RewoundModel<M extends ByteModel<M>> implements PrimedModel {
  private final Supplier<M> models;

  /** Never changes once it is made. */
  private final BytePredictor<M> primed;

  private final Deque<WeakReference<BytePredictor<M>>> idleCopies = new ConcurrentLinkedDeque<>();

  /** Keeps the copy last used through collections, until it is long idle or the heap runs short. */
  @SuppressWarnings("UnusedVariable")
  private volatile SoftReference<BytePredictor<M>> lastCopy = new SoftReference<>(null);

  public RewoundModel(Supplier<M> models, List<byte[]> samples) {
    this.models = models;
    this.primed = new BytePredictor<>(models.get());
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
  public Predictor newWriter() {
    return newCopy();
  }

  @Override
  public Predictor newReader() {
    return newCopy();
  }

  BytePredictor<M> newCopy() {
    BytePredictor<M> copy = new BytePredictor<>(models.get());
    copy.resetTo(primed);
    return copy;
  }

  @Override
  public void codeAlone(Coder coder, byte[] data, int offset, int length) {
    BytePredictor<M> copy = borrow();
    copy.code(coder, data, offset, length);
    // A copy that threw, or that grew for a long message, is left to the garbage collector.
    if (length <= MESSAGE_BYTES) {
      copy.resetTo(primed);
      lastCopy = new SoftReference<>(copy);
      idleCopies.push(new WeakReference<>(copy));
    }
  }

  private BytePredictor<M> borrow() {
    for (WeakReference<BytePredictor<M>> idle; (idle = idleCopies.poll()) != null; ) {
      BytePredictor<M> copy = idle.get();
      if (copy != null) {
        return copy;
      }
    }
    return newCopy();
  }
}
