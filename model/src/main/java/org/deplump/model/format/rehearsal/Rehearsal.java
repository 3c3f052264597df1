package org.deplump.model.format.rehearsal;

import java.util.List;
import org.deplump.arith.Coder;
import org.deplump.model.format.learn.Uniform;
import org.jspecify.annotations.Nullable;

/**
 * How a segment's first field model may learn from the bytes before it: a dictionary, or lines that
 * the byte model had. Both sides cut those bytes, by a {@link Dialect} that the code names.
 */
public final class Rehearsal {
  /** No more bytes than this are learned from. */
  public static final int BYTES = 1 << 18;

  private static final List<Dialect> BY_NUMBER = List.of(Dialect.values());

  private Rehearsal() {}

  /** Codes which dialect it takes, or null if there is to be none. */
  public static @Nullable Dialect code(Coder coder, @Nullable Dialect dialect) {
    int wanted = dialect == null ? 0 : 1 + BY_NUMBER.indexOf(dialect);
    int number = (int) Uniform.code(coder, wanted, 1 + BY_NUMBER.size());
    return number == 0 ? null : BY_NUMBER.get(number - 1);
  }
}
