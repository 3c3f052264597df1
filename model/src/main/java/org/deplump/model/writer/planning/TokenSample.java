package org.deplump.model.writer.planning;

import org.deplump.model.format.core.MemoryAccount;
import org.deplump.model.writer.pages.Bytes;
import org.deplump.model.writer.pages.Fields;

/**
 * Some fields, sorted by column. A <em>place</em> is a token's index among them, and equal tokens
 * have the same <em>word</em>.
 */
final class TokenSample {
  /** A step's most: for each of its tokens a word, a place and a first place, and the tables. */
  static final int BYTES_EACH = 2 * 3 * Integer.BYTES + 2 * 4 * Integer.BYTES;

  private final Fields fields;
  private final MemoryAccount memory;
  private final int[] words;

  /** By word. */
  private int[] firstPlaces = new int[1 << 10];

  private int wordCount;

  /** Each is a word + 1, or 0, by the hash of its text. */
  private int[] table = new int[1 << 11];

  // By column.
  private final int[][] places;
  private final int[] changes;

  TokenSample(Fields fields, int columns, MemoryAccount memory) {
    this.fields = fields;
    this.memory = memory;
    memory.charge(4L * Integer.BYTES * fields.steps());
    words = new int[2 * fields.steps()];
    places = new int[columns][];
    changes = new int[columns];
    int[] counts = new int[columns];
    int[] lastPlaces = new int[columns];
    for (int place = 0; place < words.length; place++) {
      name(place, counts, lastPlaces);
    }
    for (int column = 0; column < columns; column++) {
      places[column] = new int[counts[column]];
    }
    for (int place = words.length - 1; place >= 0; place--) {
      int column = fields.column(place);
      places[column][--counts[column]] = place;
    }
  }

  Fields fields() {
    return fields;
  }

  int columns() {
    return places.length;
  }

  int wordCount() {
    return wordCount;
  }

  int word(int place) {
    return words[place];
  }

  int firstPlace(int word) {
    return firstPlaces[word];
  }

  int[] places(int column) {
    return places[column];
  }

  /** Returns how often a column's token is not its last one. */
  int changes(int column) {
    return changes[column];
  }

  private void name(int place, int[] counts, int[] lastPlaces) {
    int column = fields.column(place);
    boolean isFirst = counts[column]++ == 0;
    if (!isFirst && isSame(place, lastPlaces[column])) {
      words[place] = words[lastPlaces[column]];
    } else {
      words[place] = wordAt(place);
      changes[column] += isFirst ? 0 : 1;
    }
    lastPlaces[column] = place;
  }

  private int wordAt(int place) {
    int slot = slotOf(place);
    if (table[slot] != 0) {
      return table[slot] - 1;
    }
    firstPlaces[wordCount++] = place;
    table[slot] = wordCount;
    if (wordCount == firstPlaces.length) {
      firstPlaces = memory.resized(firstPlaces, 2 * wordCount);
      table = memory.replaced(table, 4 * wordCount);
      for (int word = 0; word < wordCount; word++) {
        table[slotOf(firstPlaces[word])] = word + 1;
      }
    }
    return wordCount - 1;
  }

  private int slotOf(int place) {
    int slot = Bytes.hash(fields.text(), fields.start(place), fields.end(place));
    slot += 0x9E3779B1 * fields.successor(place);
    while (table[slot &= table.length - 1] != 0 && !isSame(place, firstPlaces[table[slot] - 1])) {
      slot++;
    }
    return slot;
  }

  private boolean isSame(int place, int other) {
    int length = fields.length(place);
    return length == fields.length(other)
        && fields.successor(place) == fields.successor(other)
        && Bytes.equal(
            fields.text(), fields.start(place), fields.text(), fields.start(other), length);
  }
}
