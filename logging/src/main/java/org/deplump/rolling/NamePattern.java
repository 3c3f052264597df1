package org.deplump.rolling;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recognises the plain names that a file pattern gives, at any date and index. It is strict, since
 * a file that it matches is compressed and deleted.
 */
public final class NamePattern {
  /** A name, cut at its index. The index has at least {@code width} digits. */
  public record Numbered(String prefix, int index, int width, String suffix) {
    public String nameAt(int other) {
      String digits = Integer.toString(other);
      return prefix + "0".repeat(Math.max(0, width - digits.length())) + digits + suffix;
    }
  }

  private static final Pattern TOKEN =
      Pattern.compile("%%|%-?(?<width>\\d*)(?:i(?:ndex)?|(?<date>d(?:ate)?(?:\\{[^}]*})*))");

  private final String fixedFolder;
  private final Pattern regex;
  private final int indexWidth;
  private final IntPredicate indices;

  /**
   * Reads the pattern of an archive, with slashes between its folders. {@code dateFormats} turns a
   * token such as {@code %d{yyyy-MM, UTC}} into its format, as the framework does.
   */
  public NamePattern(String archivePattern, UnaryOperator<String> dateFormats) {
    String pattern = Names.plain(archivePattern);
    StringBuilder text = new StringBuilder();
    int width = 0;
    int end = 0;
    for (Matcher token = TOKEN.matcher(pattern); token.find(); end = token.end()) {
      text.append(Pattern.quote(pattern.substring(end, token.start())));
      if (token.group().equals("%%")) {
        text.append('%');
      } else if (token.group("date") != null) {
        text.append(DateRegex.of(dateFormats.apply("%" + token.group("date"))));
      } else if (width == 0) {
        width = Math.max(1, Integer.parseInt("0" + token.group("width")));
        text.append(" *(?<index>").append(indexRegex(width)).append(") *");
      } else {
        text.append("\\d+");
      }
    }
    regex = Pattern.compile(text + Pattern.quote(pattern.substring(end)));
    indexWidth = width;
    int firstToken = (pattern + "%").indexOf('%');
    fixedFolder = pattern.substring(0, pattern.lastIndexOf('/', firstToken) + 1);
    indices = index -> true;
  }

  private NamePattern(NamePattern other, IntPredicate indices) {
    fixedFolder = other.fixedFolder;
    regex = other.regex;
    indexWidth = other.indexWidth;
    this.indices = indices;
  }

  /** Narrows the pattern to a window. Any other number, such as a port, is in another's name. */
  public NamePattern withIndices(int min, int max) {
    return new NamePattern(this, index -> min <= index && index <= max);
  }

  /** Zeros lead only as padding, and a number as long as a date is no index. */
  private static String indexRegex(int width) {
    return "[1-9]\\d{0,6}|\\d{" + width + "}";
  }

  /** Cuts a plain name at its index, if it has one. */
  public Optional<Numbered> split(String name) {
    Matcher matcher = regex.matcher(name);
    if (indexWidth == 0 || !matcher.matches()) {
      return Optional.empty();
    }
    String prefix = name.substring(0, matcher.start("index"));
    String suffix = name.substring(matcher.end("index"));
    return Optional.of(
        new Numbered(prefix, Integer.parseInt(matcher.group("index")), indexWidth, suffix));
  }

  boolean matches(String name) {
    Matcher matcher = regex.matcher(name);
    return matcher.matches()
        && (indexWidth == 0 || indices.test(Integer.parseInt(matcher.group("index"))));
  }

  /** Returns the folder that holds every match, with its slash, or nothing for the present one. */
  String fixedFolder() {
    return fixedFolder;
  }

  boolean mayLieIn(String folder) {
    Matcher matcher = regex.matcher(folder);
    return !matcher.matches() && matcher.hitEnd();
  }
}
