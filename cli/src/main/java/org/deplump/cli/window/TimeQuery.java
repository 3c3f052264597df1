package org.deplump.cli.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.deplump.DeplumpOptions;
import org.deplump.cli.file.Input;
import org.deplump.search.Parts;
import org.deplump.search.Skips;
import org.deplump.time.Layout;
import org.deplump.time.TimeRules;
import org.deplump.time.Window;
import org.jspecify.annotations.Nullable;

/** A window of time, and how to read the logs that it is laid over. */
public record TimeQuery(Window window, TimeRules rules) {
  /**
   * Returns the filter for the original of an input.
   *
   * @param survey of that input, if it is a regular file that has a time
   */
  public WindowFilter filter(Input input, @Nullable Survey survey, KeptLines kept) {
    return new WindowFilter(this, input, survey, kept);
  }

  /** Looks at a file. Returns null for anything but a regular file in which a time is found. */
  public @Nullable Survey survey(String name, Path path, DeplumpOptions options, boolean recovers) {
    return Files.isRegularFile(path) ? Survey.of(name, path, rules, options, recovers) : null;
  }

  /**
   * Returns an earlier survey if it still holds for a file that has since been opened, or a new
   * one.
   */
  public @Nullable Survey renewed(
      @Nullable Survey earlier, Input input, DeplumpOptions options, boolean recovers) {
    if (!input.isNamedFile()) {
      return null;
    }
    return earlier != null && earlier.file().isStill(input.stored().attributes())
        ? earlier
        : survey(input.name(), input.stored().path(), options, recovers);
  }

  /** Returns the indexes of some files by their first times. Those with no survey come last. */
  public List<Integer> oldestFirst(List<@Nullable Survey> surveys) {
    long[] firsts = new long[surveys.size()];
    List<Integer> order = new ArrayList<>();
    for (int i = 0; i < firsts.length; i++) {
      Survey survey = surveys.get(i);
      firsts[i] = survey == null ? Long.MAX_VALUE : survey.timeline(rules).next(survey.first());
      order.add(i);
    }
    if (order.size() > 1) {
      order.sort(Comparator.comparingLong(index -> firsts[index]));
    }
    return order;
  }

  /**
   * Returns the parts whose inner lines a filter can do without.
   *
   * @param unwanted those that are of no interest whatever their times
   */
  public BitSet skippable(Parts parts, @Nullable Survey survey, BitSet unwanted) {
    Layout layout = survey == null ? null : survey.layout();
    if (survey == null || layout == null) {
      return new BitSet();
    }
    return Skips.ofTime(parts, layout, survey.timeline(rules), window, unwanted).inner();
  }
}
