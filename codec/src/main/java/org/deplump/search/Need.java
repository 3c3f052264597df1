package org.deplump.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deplump.index.IndexEntry;
import org.deplump.index.KeySet;

/**
 * The text without which a line cannot match. It may ask for too little, and never for too much.
 */
public abstract class Need {
  /** Any line may match. */
  public static final Need NOTHING = new All(List.of());

  private Need() {}

  /** Needs these very bytes. */
  public static Need text(byte[] text) {
    return new Text(text).orNothing();
  }

  /** Needs this text in any case, whatever the rules of a locale with UTF-8 or ASCII. */
  public static Need textInAnyCase(byte[] text) {
    // These three letters have a case beyond ASCII.
    return new Caseless(asciiRuns(text, ""), asciiRuns(text, "IKSiks")).orNothing();
  }

  private static Need asciiRuns(byte[] text, String except) {
    List<Need> runs = new ArrayList<>();
    for (int start = 0, at = 0; at <= text.length; at++) {
      if (at == text.length || text[at] < 0 || except.indexOf(text[at]) >= 0) {
        runs.add(text(Arrays.copyOfRange(text, start, at)));
        start = at + 1;
      }
    }
    return allOf(runs);
  }

  public static Need allOf(List<Need> needs) {
    return new All(useful(needs)).orNothing();
  }

  /** With no alternatives at all, no line can match. */
  public static Need anyOf(List<Need> needs) {
    return useful(needs).size() < needs.size() ? NOTHING : new Any(List.copyOf(needs));
  }

  private static List<Need> useful(List<Need> needs) {
    List<Need> useful = new ArrayList<>();
    for (Need need : needs) {
      if (!need.isNothing()) {
        useful.add(need);
      }
    }
    return useful;
  }

  /** Tells whether no filter could rule it out. Otherwise no blank line has what it needs. */
  public abstract boolean isNothing();

  final Need orNothing() {
    return isNothing() ? NOTHING : this;
  }

  final boolean mayBeIn(IndexEntry entry) {
    return mayBeIn(entry.filter(), entry.outline().hasOddLetter());
  }

  abstract boolean mayBeIn(KeySet keys, boolean hasOddLetter);

  final boolean mayBeIn(byte[] line) {
    boolean isAscii = true;
    for (byte next : line) {
      isAscii &= next >= 0;
    }
    return isNothing() || mayBeIn(KeySet.of(line), !isAscii);
  }

  private static final class Text extends Need {
    private final long[] keys;

    Text(byte[] text) {
      keys = KeySet.keysOf(text);
    }

    @Override
    public boolean isNothing() {
      return keys.length == 0;
    }

    @Override
    boolean mayBeIn(KeySet text, boolean hasOddLetter) {
      for (long key : keys) {
        if (!text.mayHave(key)) {
          return false;
        }
      }
      return true;
    }
  }

  private static final class Caseless extends Need {
    private final Need usually;
    private final Need amongOddLetters;

    Caseless(Need usually, Need amongOddLetters) {
      this.usually = usually;
      this.amongOddLetters = amongOddLetters;
    }

    @Override
    public boolean isNothing() {
      return usually.isNothing();
    }

    @Override
    boolean mayBeIn(KeySet keys, boolean hasOddLetter) {
      return (hasOddLetter ? amongOddLetters : usually).mayBeIn(keys, hasOddLetter);
    }
  }

  private static final class All extends Need {
    private final List<Need> needs;

    All(List<Need> needs) {
      this.needs = needs;
    }

    @Override
    public boolean isNothing() {
      return needs.isEmpty();
    }

    @Override
    boolean mayBeIn(KeySet keys, boolean hasOddLetter) {
      for (Need need : needs) {
        if (!need.mayBeIn(keys, hasOddLetter)) {
          return false;
        }
      }
      return true;
    }
  }

  private static final class Any extends Need {
    private final List<Need> needs;

    Any(List<Need> needs) {
      this.needs = needs;
    }

    @Override
    public boolean isNothing() {
      return false;
    }

    @Override
    boolean mayBeIn(KeySet keys, boolean hasOddLetter) {
      for (Need need : needs) {
        if (need.mayBeIn(keys, hasOddLetter)) {
          return true;
        }
      }
      return false;
    }
  }
}
