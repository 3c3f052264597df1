package org.deplump.rolling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where one pattern's logs wait, under names that nobody else writes. The names are the whole
 * record of the work, so any process with that pattern can finish it.
 *
 * <pre>
 * deplump-TAG-MILLIS-RANDOM-app.3.log.plain        the rolled log
 * .deplump-TAG-MILLIS-RANDOM-app.3.log.RANDOM.tmp  one attempt at its archive
 * deplump-TAG-MILLIS-RANDOM-app.3.log.packed       that archive, verified
 * .deplump-TAG.lock                                held for all such work
 * </pre>
 *
 * <p>The last part of a name is the archive's path from the folder, with {@code ~1} for a slash and
 * {@code ~0} for a tilde. Later releases must go on reading these names.
 *
 * @param folder the deepest folder that holds all of the pattern's archives
 * @param tag a hash of the rest of the pattern, so that the folder may be moved
 */
public record Shelf(Path folder, String tag) {
  private static final Pattern ANY_FILE = Pattern.compile("\\.?deplump-\\p{XDigit}{12}[-.].+");
  private static final Pattern LOG =
      Pattern.compile(
          "\\.?(?<stem>deplump-\\p{XDigit}{12}-(?<millis>\\d{13})-\\p{XDigit}{8}-(?<archive>.+))"
              + "\\.(?<ending>\\w+)");

  /** Takes a pattern with slashes between its folders, in which all that varies starts with %. */
  public static Shelf of(String pattern) {
    int rest = pattern.lastIndexOf('/', (pattern + "%").indexOf('%')) + 1;
    UUID hash = UUID.nameUUIDFromBytes(pattern.substring(rest).getBytes(UTF_8));
    return new Shelf(Names.path(pattern.substring(0, rest)), hash.toString().substring(24));
  }

  /** Returns whether a file is part of the work on any shelf. */
  public static boolean isWorkFile(Path file) {
    return ANY_FILE.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** Returns the logs that wait, oldest first. */
  public List<RolledLog> logs() {
    return logsWith("plain", "packed");
  }

  List<RolledLog> logsWith(String... endings) {
    return names()
        .map(LOG::matcher)
        .filter(name -> name.matches() && List.of(endings).contains(name.group("ending")))
        .map(this::parse)
        .distinct()
        .sorted(Comparator.comparing(RolledLog::stem))
        .toList();
  }

  private RolledLog parse(Matcher name) {
    return new RolledLog(
        folder.resolve(name.group("stem")),
        Instant.ofEpochMilli(Long.parseLong(name.group("millis"))),
        folder.resolve(name.group("archive").replace("~1", "/").replace("~0", "~") + Names.SUFFIX));
  }

  /** Names a log that is about to arrive. */
  RolledLog newLog(Path archive, Instant rolled) {
    String path = Names.plain(folder.relativize(archive).toString());
    String flat = path.replace("~", "~0").replace(File.separator, "~1");
    String stem =
        String.format(
            Locale.ROOT, "%s-%013d-%s-%s", prefix(), rolled.toEpochMilli(), Disk.random(), flat);
    return new RolledLog(folder.resolve(stem), rolled, archive);
  }

  boolean isEmpty() {
    return names().findAny().isEmpty();
  }

  Path lockFile() {
    return folder.resolve("." + prefix() + ".lock");
  }

  /** The caller holds the lock, so whoever wrote these has died. */
  void deleteAttempts() {
    names().filter(name -> name.endsWith(".tmp")).forEach(n -> folder.resolve(n).toFile().delete());
  }

  private String prefix() {
    return "deplump-" + tag;
  }

  private Stream<String> names() {
    String prefix = prefix();
    return Stream.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
        .filter(name -> name.startsWith(prefix, name.startsWith(".") ? 1 : 0));
  }
}
