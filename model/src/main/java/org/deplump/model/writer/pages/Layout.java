package org.deplump.model.writer.pages;

import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.fields.Nesting;
import org.deplump.model.format.learn.Hashes;
import org.deplump.model.format.tokens.Ascii;

/**
 * Numbers the fields, and follows the place in the line. A field is named by the last landmark and
 * the count of fields since. A landmark is the start of a line or of an opened value, glue with a
 * letter in it, or the gap between two tuples.
 */
public final class Layout {
  /** The first field of a line. */
  static final int LINE_START = 0;

  /** Takes every field that there is no room for. */
  private static final int OVERFLOW = 1;

  /** After a key so many fields are apart. A longer row is more likely an array of like things. */
  private static final int KEY_FIELDS = 24;

  /** Once half the room is gone, a field must have been wanted so often to get any. */
  private static final int SIGHTINGS = 6;

  private static final int OPENED = -1;

  private final LongMap byName;
  private final int rowFields;

  // By field: its name, and how many fields its landmark has.
  private final int[] landmarks;
  private final int[] counts;
  private final int[] widths;

  // By field: a hash of its last glue, and the field that this led to.
  private final int[] lastGlues;
  private final int[] lastSuccessors;

  /** By a hash of the name, how often a field has been wanted. */
  private final byte[] sightings;

  private final int[] opened = new int[Nesting.MAX_DEPTH];
  private int depth;
  private int field;
  private int size;

  public Layout(int maxFields, MemoryAccount memory) {
    memory.charge((long) (5 * Integer.BYTES + 32) * maxFields);
    byName = new LongMap(memory);
    rowFields = maxFields / 2;
    landmarks = new int[maxFields];
    counts = new int[maxFields];
    widths = new int[maxFields];
    lastGlues = new int[maxFields];
    lastSuccessors = new int[maxFields];
    sightings = new byte[32 * maxFields];
    fieldAt(LINE_START, 0, rowFields);
    fieldAt(OVERFLOW, 0, 1);
  }

  public int size() {
    return size;
  }

  public boolean isFull() {
    return size == landmarks.length;
  }

  int field() {
    return field;
  }

  boolean isOutermost() {
    return depth == 0;
  }

  /** Goes to a field that lies in no opened value. */
  void startAt(int start) {
    field = start;
    depth = 0;
  }

  /** Moves past a mark of {@link Nesting}. */
  void passMark(int mark) {
    if (mark == Nesting.OPEN && depth < opened.length) {
      opened[depth++] = field;
      field = fieldAt(scoped(OPENED), 0, KEY_FIELDS);
    } else if (mark == Nesting.CLOSE && depth > 0) {
      field = opened[--depth];
    }
  }

  /** Moves past the present field's glue. */
  void passGlue(byte[] text, int from, int to) {
    int glue = Bytes.hash(text, from, to) | 1;
    if (lastGlues[field] != glue || lastSuccessors[field] == OVERFLOW) {
      lastGlues[field] = glue;
      lastSuccessors[field] = successor(text, from, to, glue);
    }
    field = lastSuccessors[field];
  }

  private int successor(byte[] text, int from, int to, int glue) {
    if (to > from && text[to - 1] == '\n' && depth == 0) {
      return LINE_START;
    }
    boolean closed = false;
    boolean listed = false;
    for (int at = from; at < to; at++) {
      int symbol = text[at];
      if (Ascii.isLetter(symbol) || (symbol == '\n' && at == to - 1)) {
        return fieldAt(scoped(glue), 0, text[to - 1] == '(' ? rowFields : KEY_FIELDS);
      } else if (listed && (symbol == '(' || symbol == '[')) {
        return fieldAt(scoped(glue), 0, rowFields);
      }
      closed |= symbol == ')' || symbol == ']';
      listed |= closed && symbol == ',';
    }
    // The fields past a landmark's width take turns with its second half.
    int count = counts[field] + 1;
    return fieldAt(landmarks[field], count == widths[field] ? count / 2 : count, widths[field]);
  }

  /** Inside an opened value, a landmark is named from that value's field. */
  private int scoped(int landmark) {
    return Hashes.of(depth == 0 ? -1 : opened[depth - 1], landmark);
  }

  private int fieldAt(int landmark, int count, int width) {
    long name = LongMap.pair(landmark, count);
    int known = byName.get(name);
    if (known != LongMap.ABSENT) {
      return known;
    } else if (isFull() || (size >= rowFields + 2 && !isWantedOften(name))) {
      return OVERFLOW;
    }
    landmarks[size] = landmark;
    counts[size] = count;
    widths[size] = width;
    byName.put(name, size);
    return size++;
  }

  private boolean isWantedOften(long name) {
    int place = Hashes.of(name) & (sightings.length - 1);
    sightings[place] = (byte) ((sightings[place] + 1) % SIGHTINGS);
    return sightings[place] == 0;
  }
}
