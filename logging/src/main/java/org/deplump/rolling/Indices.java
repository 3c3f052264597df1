package org.deplump.rolling;

import java.io.File;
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
    File sample = new File(prefix + "0").getAbsoluteFile();
    String start = sample.getName().substring(0, sample.getName().length() - 1);
    Pattern pattern =
        Pattern.compile(Pattern.quote(start) + " *(\\d{1,9}) *" + Pattern.quote(suffix));
    String[] names = sample.getParentFile().list();
    NavigableSet<Integer> indices = new TreeSet<>();
    for (String name : names == null ? new String[0] : names) {
      Matcher matcher = pattern.matcher(Names.isArchive(name) ? Names.plain(name) : name);
      if (matcher.matches()) {
        indices.add(Integer.parseInt(matcher.group(1)));
      }
    }
    return indices;
  }
}
