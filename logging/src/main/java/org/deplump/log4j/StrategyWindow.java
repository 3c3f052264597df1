package org.deplump.log4j;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.logging.log4j.core.appender.rolling.DefaultRolloverStrategy;
import org.apache.logging.log4j.core.appender.rolling.PatternProcessor;
import org.apache.logging.log4j.core.appender.rolling.RollingFileManager;
import org.apache.logging.log4j.core.pattern.NotANumber;
import org.deplump.rolling.Archiver;
import org.deplump.rolling.Indices;
import org.deplump.rolling.Names;
import org.deplump.rolling.Window;

/** One rollover's choice of an index, by {@code min}, {@code max} and {@code fileIndex}. */
final class StrategyWindow extends Window {
  private final DefaultRolloverStrategy settings;
  private final RollingFileManager manager;
  private final int min;
  private final int max;

  StrategyWindow(Archiver archiver, DefaultRolloverStrategy settings, RollingFileManager manager) {
    super(archiver, Names.path(manager.getFileName()));
    this.settings = settings;
    this.manager = manager;
    min = settings.getMinIndex();
    max = settings.getMaxIndex();
  }

  void roll() throws IOException {
    int index = freeAnIndex(usedIndices());
    PatternProcessor work = settings.getTempCompressedFilePattern();
    rollTo(index, work == null ? null : Names.path(format(work, index)));
  }

  void requireWritableFolders() throws IOException {
    for (String name : new String[] {manager.getFileName(), archiveName(1)}) {
      Path folder = Names.path(name).getParent();
      if (folder != null && !folder.toFile().mkdirs() && !Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
    }
  }

  @Override
  protected String archiveName(int index) {
    return format(manager.getPatternProcessor(), index);
  }

  private String format(PatternProcessor pattern, Object index) {
    StringBuilder name = new StringBuilder();
    pattern.formatFileName(settings.getStrSubstitutor(), name, index);
    return name.toString();
  }

  private NavigableSet<Integer> usedIndices() throws IOException {
    String name = Names.plain(format(manager.getPatternProcessor(), NotANumber.NAN));
    int index = name.indexOf(NotANumber.VALUE);
    if (index < 0) {
      return new TreeSet<>();
    }
    // Padding is part of the index, and a zero that the pattern spells is not.
    int start = archiveName(1).length() == archiveName(10).length() ? padStart(name, index) : index;
    String prefix = name.substring(0, start);
    String suffix = name.substring(index + 1);
    NavigableSet<Integer> used = Indices.inUse(prefix, suffix);
    // An active file such as app.0.log fits the pattern, but is no part of the window.
    String active = new File(manager.getFileName()).getName();
    for (int own : Indices.among(List.of(active), prefix, suffix)) {
      if (isActive(own)) {
        used.remove(own);
      }
    }
    return used;
  }

  private static int padStart(String name, int index) {
    int start = index;
    while (start > 0 && "0 ".indexOf(name.charAt(start - 1)) >= 0) {
      start--;
    }
    return start;
  }

  private int freeAnIndex(NavigableSet<Integer> used) throws IOException {
    if (min == Integer.MIN_VALUE) { // How Log4j stores "nomax".
      return used.isEmpty() ? 1 : used.last() + 1;
    }
    while (used.size() > max - min) {
      delete(settings.isUseMax() ? used.pollFirst() : used.pollLast());
    }
    return settings.isUseMax() ? freeHighest(used) : freeLowest(used);
  }

  /** Moves logs down only once {@code max} is reached, and closes gaps rather than pass a limit. */
  private int freeHighest(NavigableSet<Integer> used) throws IOException {
    if (used.isEmpty() || used.last() < max) {
      return used.isEmpty() ? min : Math.max(min, used.last() + 1);
    }
    int lowest = min;
    int highest = max - used.size();
    int next = min;
    for (int index : used) {
      int target = Math.min(Math.max(index - 1, lowest++), Math.min(index, highest++));
      if (target != index) {
        move(index, target);
      }
      next = target + 1;
    }
    return next;
  }

  private int freeLowest(NavigableSet<Integer> used) throws IOException {
    // After a rollover that failed, the first index is still free.
    if (used.contains(min)) {
      for (int index : used.tailSet(min, true).descendingSet()) {
        move(index, index + 1);
      }
    }
    return min;
  }
}
