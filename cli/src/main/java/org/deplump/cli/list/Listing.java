package org.deplump.cli.list;

import static java.util.stream.Collectors.joining;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.deplump.Deplump;
import org.deplump.DeplumpException;
import org.deplump.MemberInfo;
import org.deplump.cli.advice.DamageAdvice;
import org.deplump.cli.file.Input;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.text.Quoting;
import org.deplump.cli.text.Sizes;
import org.deplump.model.PinnedLevel;
import org.jspecify.annotations.Nullable;

/**
 * What the frames of a compressed file say, taken over all its members.
 *
 * @param index null unless all of it has one, and that was asked for
 */
public record Listing(String file, List<MemberInfo> members, @Nullable IndexSummary index) {
  /** Release 1.2's levels, which are read and no longer written. */
  private static final int UNPINNED_GENERATION = 3;

  /** In a header's fourth byte. */
  private static final int INDEX_FLAG = 2;

  /** Reads the members, and passes over any index. */
  public static Listing of(String file, Shell shell) throws IOException {
    return read(file, /* withIndex= */ false, shell);
  }

  static Listing read(String file, boolean withIndex, Shell shell) throws IOException {
    try (Input input = Input.openCompressed(file, shell)) {
      return read(file, withIndex, input);
    }
  }

  private static Listing read(String file, boolean withIndex, Input input) throws IOException {
    try {
      byte[] start = input.peek(4);
      boolean readsIndex = withIndex && start.length == 4 && (start[3] & INDEX_FLAG) != 0;
      if (!readsIndex && !input.isNamedFile()) {
        return new Listing(file, Deplump.list(new BufferedInputStream(input)), null);
      }
      try (SeekableByteChannel channel = input.openSeekable()) {
        List<MemberInfo> members = Deplump.list(channel);
        return new Listing(
            file, members, readsIndex ? IndexSummary.of(channel, input.time()) : null);
      }
    } catch (DeplumpException e) {
      throw DamageAdvice.explain(input, e);
    }
  }

  public static String heading() {
    return row(
        "original", "compressed", "ratio", "segments", "generation", "memory", "model", "file");
  }

  public String toRow() {
    return row(
            original(),
            compressed(),
            Sizes.ratio(compressed(), original()),
            sum(MemberInfo::segments),
            generation(),
            Sizes.format(memory()),
            models(Listing::distinctName)
                + (dictionaries().isEmpty() ? "" : " with dictionary " + dictionaries()),
            Quoting.printable(file))
        + (index == null ? "" : "  (" + index.lines() + " lines" + spanOfTime(index.times()) + ")");
  }

  private static String spanOfTime(List<Instant> times) {
    DateTimeFormatter local =
        DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssXXX", Locale.ROOT)
            .withZone(ZoneId.systemDefault());
    return times.isEmpty()
        ? ""
        : ", " + local.format(times.get(0)) + " to " + local.format(times.get(1));
  }

  private String timeAsJson(int which) {
    return index == null || index.times().isEmpty()
        ? "null"
        : Quoting.json(index.times().get(which).toString());
  }

  public String toJson() {
    return String.format(
        Locale.ROOT,
        "{\"file\":%s,\"original\":%d,\"compressed\":%d,\"ratio\":%s,\"members\":%d,"
            + "\"segments\":%d,\"memory\":%d,\"model\":%s,\"dictionary\":%s,"
            + "\"generation\":%d,\"lines\":%s,\"first\":%s,\"last\":%s}",
        Quoting.json(file),
        original(),
        compressed(),
        original() == 0 ? "null" : Double.toString((double) compressed() / (double) original()),
        members.size(),
        sum(MemberInfo::segments),
        memory(),
        Quoting.json(models(MemberInfo::model)),
        dictionaries().isEmpty() ? "null" : Quoting.json(dictionaries()),
        generation(),
        index == null ? "null" : index.lines(),
        timeAsJson(0),
        timeAsJson(1));
  }

  private static String row(Object... cells) {
    return String.format(Locale.ROOT, "%13s %12s %7s %8s %10s %10s  %-11s %s", cells);
  }

  private long original() {
    return sum(MemberInfo::originalSize);
  }

  private long compressed() {
    return sum(MemberInfo::compressedSize);
  }

  private long sum(ToLongFunction<MemberInfo> figure) {
    return members.stream().mapToLong(figure).sum();
  }

  private long memory() {
    return members.stream().mapToLong(MemberInfo::memoryNeeded).max().orElseThrow();
  }

  /** The newest, since that decides which releases can read the file. */
  private int generation() {
    return members.stream().mapToInt(MemberInfo::generation).max().orElseThrow();
  }

  private String models(Function<MemberInfo, String> name) {
    return members.stream().map(name).distinct().collect(joining(" "));
  }

  /**
   * Names a level of an earlier release by its pin, or by that release if it has none. Generation 1
   * is release 1.0, and so on.
   */
  private static String distinctName(MemberInfo member) {
    String release = "1." + (member.generation() - 1);
    String pin = member.model() + "-" + release;
    if (Stream.of(PinnedLevel.values()).anyMatch(level -> level.toString().equals(pin))) {
      return pin;
    }
    return member.generation() == UNPINNED_GENERATION
        ? member.model() + "(" + release + ")"
        : member.model();
  }

  private String dictionaries() {
    return members.stream()
        .flatMapToInt(member -> member.dictionaryId().stream())
        .distinct()
        .mapToObj(HexFormat.of()::toHexDigits)
        .collect(joining(" "));
  }
}
