package org.deplump.model.format.fields;

import static org.deplump.model.format.tokens.Vocabulary.EMPTY;
import static org.deplump.model.format.tokens.Vocabulary.NONE;

import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.format.fields.mixer.RunModel;
import org.deplump.model.format.learn.Hashes;
import org.deplump.model.format.tokens.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * Follows the place in the line. A <em>field</em> is a value and the glue after it, each with a
 * column, and is named by the last landmark and the count of fields since. A landmark is the start
 * of a line, glue with a letter in it, or the gap between two tuples.
 */
final class ColumnTracker {
  private static final int LINE_START = -1;

  /** A row has this many fields of its own. Later ones take turns with the second half. */
  private static final int ROW_FIELDS = 1024;

  /** The same after a key, where a long row is more likely an array of like things. */
  private static final int KEY_FIELDS = 24;

  /** A field may lie in any of this many places. */
  private static final int WAYS = 4;

  /** A field's four columns, in objects of at least 64 bytes, without what grows with effort. */
  private static final int FIELD_BYTES = 3584;

  private final MemoryAccount memory = MemoryAccount.current();
  private final @Nullable Field[] fields;
  private final int rowFields;
  private final long bytesPerField;
  private final boolean nests;
  private Field field;

  /** How many places are in use, a power of two. */
  private int places;

  /** The fields whose values are open, the outermost first. */
  private final Field[] opened = new Field[Nesting.MAX_DEPTH];

  private int depth;

  private enum Role {
    SEPARATOR,
    KEY,
    NEXT_TUPLE,
    LINE_END
  }

  private static final class Field {
    final long name;
    final int maxCount;
    final Column values;
    final Column glues;

    // The last glue, and the field that it led to, which may since have lost its place.
    int glue = NONE;
    int nextPlace;
    long nextName;

    Field(long name, int hash, int maxCount) {
      this.name = name;
      this.maxCount = maxCount;
      values = new Column(hash);
      glues = new Column(Hashes.of(hash, 1));
    }

    int experience() {
      return values.age() + glues.age() + RunModel.length(glues.repeatRun());
    }
  }

  ColumnTracker(FieldSettings settings) {
    fields = new Field[settings.maxFields(Long.MAX_VALUE)];
    places = settings.maxFields(0);
    rowFields = Math.min(ROW_FIELDS, fields.length / 2);
    field = new Field(-1, 0, rowFields);
    nests = settings.nests();
    bytesPerField = bytesPerField(settings);
    moveTo(LINE_START, 0, rowFields);
  }

  /** Bounds the heap in bytes, without the columns' lists of known tokens. */
  static long memoryNeeded(FieldSettings settings, long inputBytes) {
    return settings.maxFields(inputBytes) * bytesPerField(settings);
  }

  private static long bytesPerField(FieldSettings settings) {
    long scores =
        GuessRanking.memoryNeeded(settings.guesses() + settings.partners())
            + NumberSeries.memoryNeeded(settings.references());
    return FIELD_BYTES + 2 * scores;
  }

  /** Takes more places into use, and moves each field to where it will now be sought. */
  void spreadOver(int wanted) {
    if (wanted == places) {
      return;
    }
    for (int place = 0; place < places; place++) {
      Field moved = fields[place];
      fields[place] = null;
      for (int way = 0; moved != null && way < WAYS; way++) {
        int sought = placeOf((int) (moved.name >> 32), (int) moved.name, way);
        if ((sought & (places - 1)) == place) {
          fields[sought & (wanted - 1)] = moved;
        }
      }
    }
    places = wanted;
  }

  boolean isAtLineStart() {
    return field.name == (long) LINE_START << 32;
  }

  Column values() {
    return field.values;
  }

  Column glues() {
    return field.glues;
  }

  /** Moves past a value with no bytes, which may be a mark of {@link Nesting}. */
  void passBlank() {
    int token = nests ? field.values.last() : EMPTY;
    if (token == Nesting.OPEN && depth < opened.length) {
      opened[depth++] = field;
      moveTo(scoped(LINE_START), 0, KEY_FIELDS);
    } else if (token == Nesting.CLOSE && depth > 0) {
      field = opened[--depth];
    }
  }

  void closeAll() {
    if (depth > 0) {
      field = opened[0];
      depth = 0;
    }
  }

  /** Moves past the glue that the present field has just had, which stands in {@code data}. */
  void advance(byte[] data, int from, int to) {
    Field next = fields[field.nextPlace];
    if (field.glue == field.glues.last() && next != null && next.name == field.nextName) {
      field = next;
    } else {
      takeTurn(roleOf(data, from, to));
    }
  }

  private void takeTurn(Role role) {
    Field left = field;
    int landmark = (int) (left.name >> 32);
    int count = (int) left.name + 1;
    left.glue = left.glues.last();
    left.nextPlace =
        switch (role) {
          case SEPARATOR ->
              moveTo(landmark, count == left.maxCount ? count / 2 : count, left.maxCount);
          case KEY -> moveTo(scoped(left.glue), 0, KEY_FIELDS);
          case NEXT_TUPLE -> moveTo(scoped(left.glue), 0, rowFields);
          case LINE_END -> moveTo(LINE_START, 0, rowFields);
        };
    left.nextName = field.name;
  }

  /** Inside an opened value, a landmark is named from that value's column. */
  private int scoped(int landmark) {
    return depth == 0 ? landmark : Hashes.of(opened[depth - 1].values.hash, landmark);
  }

  private Role roleOf(byte[] data, int from, int to) {
    if (to == from) {
      // In an opened value, no glue mostly means that the value is over.
      return depth > 0 && field.name != (long) scoped(LINE_START) << 32 ? Role.KEY : Role.SEPARATOR;
    } else if (data[to - 1] == '\n') {
      return depth > 0 ? Role.KEY : Role.LINE_END;
    }
    boolean closed = false;
    boolean listed = false;
    for (int at = from; at < to; at++) {
      int symbol = data[at];
      if (Ascii.isLetter(symbol)) {
        return nests && data[to - 1] == '(' ? Role.NEXT_TUPLE : Role.KEY;
      } else if (listed && (symbol == '(' || symbol == '[')) {
        return Role.NEXT_TUPLE;
      }
      closed |= symbol == ')' || symbol == ']';
      listed |= closed && symbol == ',';
    }
    return Role.SEPARATOR;
  }

  /** Returns the field's place. If it is new and all are taken, the least experienced goes. */
  private int moveTo(int landmark, int count, int maxCount) {
    long name = (long) landmark << 32 | count;
    int hash = Hashes.of(landmark, count);
    int weakest = 0;
    int least = Integer.MAX_VALUE;
    for (int way = 0; way < WAYS; way++) {
      int place = placeOf(landmark, count, way) & (places - 1);
      Field found = fields[place];
      if (found != null && found.name == name) {
        field = found;
        return place;
      }
      int experience = found == null ? -1 : found.experience();
      if (experience < least) {
        least = experience;
        weakest = place;
      }
    }
    memory.charge(fields[weakest] == null ? bytesPerField : 0);
    field = new Field(name, hash, maxCount);
    fields[weakest] = field;
    return weakest;
  }

  /** The fields of a row lie side by side, so that a wide one does not evict its own. */
  private int placeOf(int landmark, int count, int way) {
    return Hashes.of(landmark) + count + way * (fields.length / WAYS + 1);
  }
}
