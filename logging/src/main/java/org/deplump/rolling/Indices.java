package org.deplump.rolling;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Archives that differ only in their index. A name is one of them only if the pattern prints it.
 */
public final class Indices {
  private static final int MOST_DIGITS = 9;

  private final IntFunction<String> pattern;

  /** All of a path that comes before the index and its padding. */
  private final String prefix;

  public Indices(IntFunction<String> pattern) {
    this.pattern = pattern;
    String first = at(1).toString();
    int differs = Arrays.mismatch(first.toCharArray(), at(222_222_222).toString().toCharArray());
    prefix = differs < 0 ? first : first.substring(0, differs);
  }

  public Path at(int index) {
    return Names.path(pattern.apply(index));
  }

  public OptionalInt of(Path archive) {
    return candidates(archive.toString()).filter(index -> at(index).equals(archive)).findFirst();
  }

  /** Returns the indices that have an archive. */
  public NavigableSet<Integer> inUse() {
    String folder = prefix.substring(0, prefix.lastIndexOf(File.separatorChar) + 1);
    NavigableSet<Integer> used = new TreeSet<>();
    for (String name : Objects.requireNonNullElse(new File(folder).list(), new String[0])) {
      candidates(folder + name).filter(index -> Files.isRegularFile(at(index))).forEach(used::add);
    }
    return used;
  }

  /** The digits of a date may follow at once, so the index may end after any digit. */
  private IntStream candidates(String path) {
    String rest = path.startsWith(prefix) ? path.substring(prefix.length()).stripLeading() : "";
    int sign = rest.startsWith("-") ? 1 : 0;
    long digits = rest.chars().skip(sign).takeWhile(Character::isDigit).limit(MOST_DIGITS).count();
    return IntStream.rangeClosed(1, (int) digits).map(n -> Integer.parseInt(rest, 0, sign + n, 10));
  }
}
