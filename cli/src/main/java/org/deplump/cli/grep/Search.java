package org.deplump.cli.grep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.deplump.cli.pattern.Syntax;
import org.deplump.search.Need;

/** What a command line of dplgrep's asks for, sorted by who needs to know. */
final class Search {
  /** The options that change nothing about which lines can match, or how they are counted. */
  private static final List<String> HARMLESS =
      List.of(
          "-a",
          "-I",
          "-U",
          "-T",
          "-Z",
          "-m",
          "-o",
          "-w",
          "-x",
          "--binary-files",
          "--line-buffered",
          "--null");

  /** Copies a file that an option names. grep runs many times, and a pipe gives its lines once. */
  interface Copier {
    /** Returns the copy's name and its content. */
    Word copy(Word name) throws GrepUsage, IOException;
  }

  // For the script: grep's options, those that choose files, and those that style a separator.
  final List<Word> options = new ArrayList<>();
  final List<Word> choosers = new ArrayList<>();
  final List<Word> stylers = new ArrayList<>();
  final List<Word> files;
  final Map<String, Word> variables = new LinkedHashMap<>();

  /** The options that are deplump's, with their values. */
  final List<String> own = new ArrayList<>();

  private final List<String> patterns = new ArrayList<>();
  private boolean hasPattern;
  private Syntax syntax = Syntax.BASIC;
  private boolean ignoresCase;
  private boolean isInDoubt;
  private boolean splitsAtZeros;

  long context;
  boolean printsLines = true;
  boolean numbersLines;
  boolean numbersBytes;

  /** The last of -H and -h, if any. */
  String naming = "";

  String label = "(standard input)";
  String groupSeparator = "--";

  Search(GrepOptions given, Copier copier) throws GrepUsage, IOException {
    for (GrepOptions.Option option : given.options) {
      note(option, option.value() == null ? Word.ours("") : option.value(), copier);
    }
    files = new ArrayList<>(given.operands);
    if (!hasPattern && !variables.containsKey("wish")) {
      if (files.isEmpty()) {
        throw new GrepUsage("no pattern (see dplgrep --help)");
      }
      Word pattern = files.remove(0);
      options.addAll(List.of(Word.ours("-e"), pattern));
      addPatterns(pattern.bytes());
    }
    if (!printsLines) {
      context = 0;
      variables.remove("context");
    }
    if (splitsAtZeros && hasWindow()) {
      throw new GrepUsage("-z does not go with --since or --until, which take lines");
    }
  }

  private void note(GrepOptions.Option option, Word value, Copier copier)
      throws GrepUsage, IOException {
    if (option.isOwn()) {
      own.add(option.name());
      own.addAll(option.value() == null ? List.of() : List.of(value.bytes()));
    } else if (option.name().equals("-f")) {
      Word copy = copier.copy(value);
      options.addAll(List.of(Word.ours("-f"), copy));
      hasPattern = true;
      String lines = copy.bytes();
      if (!lines.isEmpty()) {
        addPatterns(lines.endsWith("\n") ? lines.substring(0, lines.length() - 1) : lines);
      }
    } else if (option.name().equals("--exclude-from")) {
      choosers.addAll(List.of(Word.ours(option.name()), copier.copy(value)));
    } else if (!choosesFiles(option, value)) {
      options.addAll(option.words());
      if (!shapesMatches(option.name(), value) && !shapesOutput(option, value)) {
        isInDoubt |= !HARMLESS.contains(option.name());
      }
    }
  }

  private boolean choosesFiles(GrepOptions.Option option, Word value) throws GrepUsage {
    switch (option.name()) {
      case "-r" -> set("recursive");
      case "-R" -> {
        set("recursive");
        variables.put("follows", Word.ours("-L"));
      }
      case "-d" -> {
        if (!value.bytes().startsWith("rec")) {
          variables.remove("recursive");
          options.addAll(option.words());
          return true;
        }
        set("recursive");
      }
      case "-D" -> {
        if (!List.of("read", "skip").contains(value.bytes())) {
          throw new GrepUsage("-D takes read or skip; for a dictionary, give --dictionary");
        }
        variables.put("devices", value);
        return true;
      }
      case "--include", "--exclude", "--exclude-dir" -> {}
      default -> {
        return false;
      }
    }
    choosers.addAll(option.words());
    return true;
  }

  private boolean shapesMatches(String name, Word value) {
    switch (name) {
      case "-e" -> addPatterns(value.bytes());
      case "-F" -> syntax = Syntax.FIXED;
      case "-G" -> syntax = Syntax.BASIC;
      case "-E" -> syntax = Syntax.EXTENDED;
      case "-P" -> syntax = Syntax.PERL;
      case "-i", "-y" -> ignoresCase = true;
      case "--no-ignore-case" -> ignoresCase = false;
      case "-z" -> splitsAtZeros = true;
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean shapesOutput(GrepOptions.Option option, Word value) {
    switch (option.name()) {
      case "-A", "-B", "-C" -> noteContext(value.bytes());
      case "-c", "-l", "-L" -> printsLines = false;
      case "-q" -> {
        printsLines = false;
        set("quiet");
      }
      case "-n" -> numbersLines = true;
      case "-b" -> numbersBytes = true;
      case "-H", "-h" -> naming = option.name();
      case "-s" -> set("no_messages");
      case "--label" -> {
        label = value.bytes();
        variables.put("label", value);
      }
      case "--color" -> variables.put("color", option.value() == null ? Word.ours("auto") : value);
      case "--group-separator", "--no-group-separator" -> {
        groupSeparator = value.bytes();
        stylers.addAll(option.words());
      }
      case "--help", "-V" -> variables.putIfAbsent("wish", Word.ours(option.name()));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void noteContext(String lines) {
    set("context");
    try {
      context = Math.max(context, Integer.parseInt(lines));
    } catch (NumberFormatException e) {
      isInDoubt = true;
    }
  }

  private void set(String variable) {
    variables.put(variable, Word.ours("yes"));
  }

  private void addPatterns(String lines) {
    hasPattern = true;
    patterns.addAll(Arrays.asList(lines.split("\n", -1)));
  }

  boolean hasWindow() {
    return own.contains("--since") || own.contains("--until");
  }

  /** Under a window grep counts only the lines that it gets, and its numbers must be put right. */
  boolean needsRenumbering() {
    return hasWindow() && printsLines && (numbersLines || numbersBytes);
  }

  /** Returns what a line needs to be selected, in the locale of this name. */
  Need need(String locale) {
    String name = locale.toLowerCase(Locale.ROOT);
    boolean isKnown =
        name.equals("c") || name.equals("posix") || name.contains("utf-8") || name.contains("utf8");
    boolean isAscii = true;
    for (String pattern : patterns) {
      for (int i = 0; i < pattern.length() && !isKnown; i++) {
        isAscii &= pattern.charAt(i) < 128;
      }
    }
    // Other encodings have cases of their own, and characters that end in a backslash.
    boolean localeMatters = !isKnown && (ignoresCase || !isAscii || syntax == Syntax.PERL);
    return isInDoubt || splitsAtZeros || localeMatters
        ? Need.NOTHING
        : syntax.needOf(patterns, ignoresCase);
  }
}
