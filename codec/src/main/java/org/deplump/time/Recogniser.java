package org.deplump.time;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Chooses a log's layout from a sample of its lines. */
public final class Recogniser {
  /** A log's layout is that of its first block of this size in which a time is found. */
  public static final int SAMPLE_BYTES = 1 << 16;

  private static final int QUOTED_BYTES = 48;

  private final List<byte[]> lines = new ArrayList<>();

  /** A sample's dates could be read in more than one way. */
  public static final class Ambiguity extends Exception {
    private static final long serialVersionUID = 1;

    private Ambiguity(String line) {
      super("day and month could be swapped in '" + line + "'");
    }
  }

  private Recogniser(byte[] sample, int length) {
    for (int start = 0, at = 0; at < length; at++) {
      // A full sample ends within a line, which counts only if no other has text.
      boolean isLast = at + 1 == length && (length < SAMPLE_BYTES || lines.isEmpty());
      if (sample[at] == '\n' || isLast) {
        byte[] text = Layout.textOf(sample, start, at + 1);
        if (text.length > 0) {
          lines.add(text);
        }
        start = at + 1;
      }
    }
  }

  /**
   * Returns the layout, or null if the sample has no time.
   *
   * @param key if not null, the key or column that has the time
   * @param format if not null, the only spelling to look for
   */
  public static @Nullable Layout layoutOf(
      byte[] sample, int length, @Nullable String key, @Nullable TimeFormat format)
      throws Ambiguity {
    if (endsLinesInReturns(sample, length)) {
      return null;
    }
    Recogniser recogniser = new Recogniser(sample, length);
    List<Candidate> all = new ArrayList<>();
    List<? extends Spelling> spellings =
        format == null ? List.of(KnownSpelling.values()) : List.of(format);
    for (Layout layout : Sightings.in(recogniser.lines, spellings)) {
      all.add(new Candidate(layout, recogniser.lines));
    }
    Candidate chosen =
        key == null
            ? recogniser.choose(all)
            : best(called(all, new String(key.getBytes(UTF_8), ISO_8859_1)));
    return chosen == null ? null : recogniser.unambiguous(chosen, all);
  }

  /** Such a sample would pass for one entry, so it gets no layout. */
  public static boolean endsLinesInReturns(byte[] sample, int length) {
    int returns = 0;
    for (int at = 0; at < length && sample[at] != '\n'; at++) {
      returns += sample[at] == '\r' ? 1 : 0;
    }
    return returns > 1 && LineFeeds.next(sample, 0, length) == length;
  }

  private static List<Candidate> called(List<Candidate> all, String key) {
    List<Candidate> exactly = new ArrayList<>();
    List<Candidate> loosely = new ArrayList<>();
    for (Candidate candidate : all) {
      if (candidate.count > 0 && candidate.isCalled(key)) {
        (candidate.name.equals(key) ? exactly : loosely).add(candidate);
      }
    }
    return exactly.isEmpty() ? loosely : exactly;
  }

  /** A table's headings outrank a time at the start of lines, and that outranks most others. */
  private @Nullable Candidate choose(List<Candidate> all) {
    int most = most(all);
    boolean hasHeadings = false;
    for (Candidate candidate : all) {
      hasHeadings |= isHeaded(candidate, most);
    }
    List<Candidate> credible = new ArrayList<>();
    List<Candidate> headed = new ArrayList<>();
    boolean headingsTell = false;
    for (Candidate candidate : all) {
      boolean ignoresHeadings =
          hasHeadings && candidate.name.isEmpty() && candidate.is(KnownSpelling.EPOCH);
      if (isCredible(candidate) && !ignoresHeadings) {
        credible.add(candidate);
        if (isHeaded(candidate, most)) {
          headed.add(candidate);
          headingsTell |= candidate.namePoints() != 0 || candidate.layout.place.number() > 0;
        }
      }
    }
    Candidate first = headingsTell ? best(headed) : leading(credible, most);
    return first == null ? best(credible) : first;
  }

  private static boolean isHeaded(Candidate candidate, int most) {
    return candidate.isTable && !candidate.name.isEmpty() && 2 * candidate.count > most;
  }

  /** Returns the time at the start of lines, or what plainly has many more lines as well. */
  private static @Nullable Candidate leading(List<Candidate> credible, int most) {
    List<Candidate> starts = new ArrayList<>();
    for (Candidate candidate : credible) {
      if (candidate.is(Place.Kind.START)
          && !candidate.is(KnownSpelling.EPOCH)
          && !candidate.is(KnownSpelling.DATE)
          && (candidate.count > 1 ? 20 : 2) * candidate.count > most) {
        starts.add(candidate);
      }
    }
    Candidate start = best(starts);
    List<Candidate> wider = new ArrayList<>();
    for (Candidate candidate : credible) {
      if (start != null && candidate.isPlainlyTheTime() && 2 * candidate.count > 3 * start.count) {
        wider.add(candidate);
      }
    }
    return wider.isEmpty() ? start : best(wider);
  }

  /** Prose has the odd date, and any id may look like an epoch. */
  private boolean isCredible(Candidate candidate) {
    if (candidate.count == 0 || (candidate.is(Place.Kind.COLUMN) && !candidate.isTable)) {
      return false;
    }
    boolean isWeak = candidate.is(KnownSpelling.EPOCH) || candidate.is(KnownSpelling.DATE);
    if (candidate.namePoints() > 0 || (candidate.is(Place.Kind.START) && !isWeak)) {
      return true;
    }
    if (candidate.is(KnownSpelling.EPOCH) && !candidate.name.isEmpty()) {
      return candidate.order() > 0.5 && !candidate.name.toLowerCase(Locale.ROOT).endsWith("id");
    }
    int unindented = 0;
    for (byte[] line : lines) {
      boolean isHeadless = line[0] == ' ' || line[0] == '\t' || line[0] == '#';
      unindented += isHeadless && !candidate.is(Place.Kind.INDENTED) ? 0 : 1;
    }
    return (isWeak && !candidate.is(Place.Kind.START) ? 2 : 10) * candidate.count >= unindented;
  }

  private static int most(List<Candidate> candidates) {
    int most = 0;
    for (Candidate candidate : candidates) {
      most = Math.max(most, candidate.count);
    }
    return most;
  }

  private static @Nullable Candidate best(List<Candidate> candidates) {
    int most = most(candidates);
    Candidate best = null;
    for (Candidate candidate : candidates) {
      if (best == null || candidate.points(most) > best.points(most)) {
        best = candidate;
      }
    }
    return best;
  }

  /** A day above 12 tells the order: the other order then fits fewer lines. */
  private Layout unambiguous(Candidate chosen, List<Candidate> all) throws Ambiguity {
    Candidate rival = null;
    for (Candidate other : all) {
      if (isSwappable(chosen)
          && isSwappable(other)
          && other.layout.spelling != chosen.layout.spelling
          && other.layout.place.toString().equals(chosen.layout.place.toString())) {
        rival = other;
      }
    }
    if (chosen.is(KnownSpelling.SHORT_YEAR) || (rival != null && rival.count == chosen.count)) {
      byte[] line = lines.get(chosen.firstLine);
      String start = new String(line, 0, Math.min(line.length, QUOTED_BYTES), UTF_8);
      throw new Ambiguity(line.length > QUOTED_BYTES ? start + "..." : start);
    }
    return (rival != null && rival.count > chosen.count ? rival : chosen).layout;
  }

  private static boolean isSwappable(Candidate candidate) {
    return candidate.is(KnownSpelling.DAY_FIRST) || candidate.is(KnownSpelling.MONTH_FIRST);
  }
}
