package org.deplump;

import java.io.IOException;
import org.deplump.format.Refusal;

/**
 * Input that deplump refuses. Each cause has a subclass, and later releases may add more. A failure
 * of the underlying source or sink is passed on as it is, and is never of this type.
 */
public abstract class DeplumpException extends IOException {
  private static final long serialVersionUID = 1;

  /** Where in the compressed input the cause was found. */
  private final long offset;

  DeplumpException(Refusal refusal) {
    super(refusal.getMessage());
    this.offset = refusal.offset();
  }

  /**
   * Returns where the cause was found.
   *
   * @return an offset in the compressed input: the start of the part at fault, or for a truncated
   *     input its length. A writer gives an offset in the original.
   */
  public long offset() {
    return offset;
  }

  static DeplumpException of(Refusal refusal) {
    return switch (refusal.kind()) {
      case FOREIGN -> new ForeignInputException(refusal);
      case TRUNCATED -> new TruncatedInputException(refusal);
      case DAMAGED -> new DamagedInputException(refusal);
      case NEWER -> new NewerVersionException(refusal);
      case DICTIONARY, RECORD_DICTIONARY -> new DictionaryException(refusal);
      case MEMORY -> new MemoryLimitException(refusal);
      case OUTPUT -> new OutputLimitException(refusal);
    };
  }
}
