package org.deplump.format;

import java.io.IOException;
import java.util.HexFormat;

/** Why input cannot be read, and where. The public API throws a type of its own for each kind. */
public final class Refusal extends IOException {
  private static final long serialVersionUID = 1;

  /** The causes that a caller can tell apart. */
  public enum Kind {
    FOREIGN,
    TRUNCATED,
    DAMAGED,
    NEWER,
    DICTIONARY,
    RECORD_DICTIONARY,
    MEMORY,
    OUTPUT
  }

  private final Kind kind;
  private final long offset;
  private final long amount;

  private Refusal(Kind kind, long offset, long amount, String message) {
    super(message);
    this.kind = kind;
    this.offset = offset;
    this.amount = amount;
  }

  public static Refusal foreign(long offset) {
    return new Refusal(Kind.FOREIGN, offset, 0, "not in deplump format");
  }

  static Refusal foreign(String expected) {
    return new Refusal(Kind.FOREIGN, 0, 0, "not " + expected);
  }

  public static Refusal truncated(long offset) {
    return new Refusal(Kind.TRUNCATED, offset, 0, "truncated: the input ends at offset " + offset);
  }

  public static Refusal damaged(long offset, String fault) {
    return new Refusal(Kind.DAMAGED, offset, 0, "damaged at offset " + offset + ": " + fault);
  }

  public static Refusal newer(long offset, String unknown) {
    return new Refusal(
        Kind.NEWER, offset, 0, "written by a newer version of deplump: unknown " + unknown);
  }

  public static Refusal dictionary(long offset, int id) {
    String name = HexFormat.of().toHexDigits(id);
    return new Refusal(Kind.DICTIONARY, offset, id, "needs dictionary " + name);
  }

  /** A record gives only the start of its dictionary's id. */
  public static Refusal dictionaryStarting(int tag) {
    String name = HexFormat.of().toHexDigits(tag, RecordFrame.TAG_BITS / 4);
    int id = tag << (Integer.SIZE - RecordFrame.TAG_BITS);
    return new Refusal(
        Kind.RECORD_DICTIONARY, 0, id, "needs the dictionary whose id starts with " + name);
  }

  public static Refusal memory(long offset, long needed, long limit) {
    long neededMib = ((needed - 1) >> 20) + 1;
    return new Refusal(
        Kind.MEMORY,
        offset,
        needed,
        "needs up to "
            + neededMib
            + " MiB of memory, but "
            + (needed > limit ? "the limit is " + (limit >> 20) + " MiB" : "the heap is full"));
  }

  public static Refusal output(long offset, long limit) {
    return new Refusal(
        Kind.OUTPUT, offset, limit, "holds more than the output limit of " + limit + " bytes");
  }

  /** Returns the same, with a likelier cause first in its message. */
  public Refusal orLikelier(String cause) {
    return new Refusal(kind, offset, amount, cause + "; or else " + getMessage());
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the file offset of the header, opening or chunk at fault, or of an early end. */
  public long offset() {
    return offset;
  }

  /** Returns the memory needed, the output limit or the dictionary's id, by kind. */
  public long amount() {
    return amount;
  }
}
