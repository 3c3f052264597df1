package org.deplump.rolling;

import java.io.File;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists the indices in use, plain or archived, between the two halves of a plain name. */
public final class Indices {
  private Indices() {}

  /** Holds the worker still, or a log could be missed under both of its names. */
  public static NavigableSet<Integer> inUse(String prefix, String suffix) {
    synchronized (Backlog.SHARED) {
      return glance(prefix, suffix);
    }
  }

  /** Takes no lock, for retention: it lists many folders, and loses nothing by missing a log. */
  public static NavigableSet<Integer> glance(String prefix, String suffix) {
    String[] names = sample(prefix).getParentFile().list();
    return among(names == null ? List.of() : List.of(names), prefix, suffix);
  }

  /** Returns the indices of some names, which are given without their folder. */
  public static NavigableSet<Integer> among(List<String> names, String prefix, String suffix) {
    String sample = sample(prefix).getName();
    String start = sample.substring(0, sample.length() - 1);
    Pattern pattern =
        Pattern.compile(Pattern.quote(start) + " *(\\d{1,9}) *" + Pattern.quote(suffix));
    NavigableSet<Integer> indices = new TreeSet<>();
    for (String name : names) {
      Matcher matcher = pattern.matcher(Names.isArchive(name) ? Names.plain(name) : name);
      if (matcher.matches()) {
        indices.add(Integer.parseInt(matcher.group(1)));
      }
    }
    return indices;
  }

  /** A prefix may end with its folder, so it is a file's name only with an index. */
  private static File sample(String prefix) {
    return new File(prefix + "0").getAbsoluteFile();
  }
}
