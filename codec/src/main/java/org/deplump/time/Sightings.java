package org.deplump.time;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The layouts under which some line of a sample has a time. */
final class Sightings {
  /** Bounds the work on a sample whose every line has new keys or many columns. */
  private static final int MOST = 96;

  private static final int LONGEST_NAME = 200;

  /** More words than {@link Place#NEAR_BYTES} can hold. */
  private static final int ANY_WORDS = 100;

  private final List<? extends Spelling> spellings;
  private final Map<String, Layout> layouts = new LinkedHashMap<>();

  /** For each {@code NEAR} layout, how many lines had its first time after each count of words. */
  private final Map<String, int[]> wordCounts = new HashMap<>();

  private Sightings(List<? extends Spelling> spellings) {
    this.spellings = spellings;
  }

  /** Of the layouts of one kind, those whose times stand further left come first. */
  static List<Layout> in(List<byte[]> lines, List<? extends Spelling> spellings) {
    Sightings sightings = new Sightings(spellings);
    for (byte[] line : lines) {
      sightings.tryPlace(line, Place.of(Place.Kind.START));
      sightings.tryPlace(line, Place.of(Place.Kind.INDENTED));
      sightings.tryKeys(line);
      sightings.tryColumns(line);
      sightings.tryWords(line);
    }
    List<Layout> all = new ArrayList<>();
    for (Layout layout : sightings.layouts.values()) {
      all.add(sightings.narrowed(layout));
    }
    return all;
  }

  private void tryPlace(byte[] line, Place place) {
    for (Spelling spelling : spellings) {
      if (place.find(line, 0, line.length, spelling) != null) {
        add(place, spelling);
      }
    }
  }

  private void tryKeys(byte[] line) {
    for (JsonValues values = new JsonValues(line, 0, line.length); values.next(); ) {
      for (Spelling spelling : spellings) {
        if (spelling.read(values.value()) != null) {
          add(new Place(Place.Kind.KEY, 0, 0, values.path()), spelling);
        }
      }
    }
  }

  private void tryColumns(byte[] line) {
    for (byte separator : new byte[] {',', '\t', ';', '|'}) {
      Cells cells = new Cells(line, 0, line.length, separator);
      for (int column = 0; cells.next(); column++) {
        for (Spelling spelling : spellings) {
          if (cells.read(spelling) != null) {
            add(new Place(Place.Kind.COLUMN, separator, column, ""), spelling);
          }
        }
      }
    }
  }

  private void tryWords(byte[] line) {
    Set<String> counted = new HashSet<>();
    for (Words words = new Words(line, 0, line.length); words.next(); ) {
      for (Spelling spelling : spellings) {
        if (spelling.read(new Cursor(line, words.at(), line.length)) != null) {
          String name = add(new Place(Place.Kind.NEAR, words.mark(), ANY_WORDS, ""), spelling);
          if (layouts.containsKey(name) && counted.add(name)) {
            wordCounts.putIfAbsent(name, new int[ANY_WORDS + 1]);
            Objects.requireNonNull(wordCounts.get(name))[words.before()]++;
          }
        }
      }
    }
    tryPairs(line);
  }

  private void tryPairs(byte[] line) {
    for (int start = 0, at = 0; at < line.length; at++) {
      if (line[at] == ' ' || line[at] == '\t') {
        start = at + 1;
      } else if (line[at] == '=' && start < at && at - start < LONGEST_NAME) {
        Place pair =
            new Place(Place.Kind.PAIR, 0, 0, new String(line, start, at - start, ISO_8859_1));
        for (Spelling spelling : spellings) {
          if (pair.find(line, start, line.length, spelling) != null) {
            add(pair, spelling);
          }
        }
      }
    }
  }

  private String add(Place place, Spelling spelling) {
    Layout layout = new Layout(place, spelling);
    String name = layout.name();
    if ((layouts.size() < MOST || place.kind() == Place.Kind.START)
        && place.name().length() <= LONGEST_NAME) {
      layouts.putIfAbsent(name, layout);
    }
    return name;
  }

  /** Allows twice the usual words, so that a date deep in a stack trace starts no entry. */
  private Layout narrowed(Layout layout) {
    int[] counts = wordCounts.get(layout.name());
    if (counts == null || layout.place.mark() == '[') {
      return layout;
    }
    int peak = 0;
    int usual = 0;
    for (int words = 0; words < counts.length; words++) {
      peak = Math.max(peak, counts[words]);
      usual = 2 * counts[words] > peak ? words : usual;
    }
    Place near = new Place(Place.Kind.NEAR, layout.place.mark(), Math.max(2 * usual, 1), "");
    return new Layout(near, layout.spelling);
  }
}
