package org.deplump.logback;

import ch.qos.logback.core.rolling.TimeBasedRollingPolicy;
import ch.qos.logback.core.rolling.helper.DateTokenConverter;
import ch.qos.logback.core.rolling.helper.FileNamePattern;
import ch.qos.logback.core.rolling.helper.RollingCalendar;
import ch.qos.logback.core.rolling.helper.TimeBasedArchiveRemover;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.deplump.rolling.Archiver;
import org.deplump.rolling.Indices;
import org.deplump.rolling.NamePattern;
import org.deplump.rolling.NamePattern.Numbered;
import org.deplump.rolling.Names;
import org.jspecify.annotations.Nullable;

/** Applies {@code maxHistory} and {@code totalSizeCap} to archives and plain logs alike. */
final class Retention {
  private final TimeBasedRollingPolicy<?> policy;
  private final NamePattern names;
  private final Archiver archiver;
  private final long sizeCap;
  private final FileNamePattern pattern;
  private final RollingCalendar calendar;
  private final History history;
  private @Nullable Path active;

  Retention(TimeBasedRollingPolicy<?> policy, NamePattern names, Archiver archiver, long sizeCap) {
    this.policy = policy;
    this.names = names;
    this.archiver = archiver;
    this.sizeCap = sizeCap;
    pattern = new FileNamePattern(policy.getFileNamePattern(), policy.getContext());
    DateTokenConverter<Object> date = pattern.getPrimaryDateTokenConverter();
    ZoneId zone = Objects.requireNonNullElse(date.getZoneId(), ZoneId.systemDefault());
    calendar =
        new RollingCalendar(date.getDatePattern(), TimeZone.getTimeZone(zone), Locale.getDefault());
    history = new History();
    history.setContext(policy.getContext());
    history.setMaxHistory(policy.getMaxHistory());
  }

  synchronized void apply(Instant now, Path activeFile) {
    active = activeFile;
    if (policy.getMaxHistory() != 0) { // Without it, Logback ignores the cap too.
      history.clean(now);
      if (sizeCap > 0) {
        capSize(now);
      }
    }
  }

  /** A log that waits is not counted: it would push out archives for a size that it won't keep. */
  private void capSize(Instant now) {
    long total = 0;
    for (int age = 0; age < policy.getMaxHistory(); age++) {
      for (Path file : newestFirst(calendar.getEndOfNextNthPeriod(now, -age))) {
        if (Names.isArchive(file.toString()) || archiver.wasLeftPlain(file)) {
          total += file.toFile().length();
          if (total > sizeCap) {
            delete(file);
          }
        }
      }
    }
  }

  private void delete(Path file) {
    if (file.toFile().delete()) {
      policy.addInfo("Deleted " + file + " on account of totalSizeCap");
    } else {
      policy.addWarn("Could not delete " + file);
    }
  }

  /** An auxiliary date in another zone turns within a period, so both of its ends give names. */
  private List<Path> newestFirst(Instant period) {
    Instant end = calendar.getNextTriggeringDate(period).minusMillis(1);
    return Stream.of(end, period)
        .map(time -> Names.plain(pattern.convertMultipleArguments(time, 0)))
        .distinct()
        .flatMap(this::withEveryIndex)
        .map(Names::path)
        .flatMap(plain -> Stream.of(plain, Names.archive(plain)))
        .filter(file -> !file.equals(active) && Files.isRegularFile(file))
        .toList();
  }

  private Stream<String> withEveryIndex(String first) {
    Numbered name = names.split(first).orElse(null);
    return name == null
        ? Stream.of(first)
        : Indices.glance(name.prefix(), name.suffix()).descendingSet().stream().map(name::nameAt);
  }

  /** Logback's choice of the periods to delete, and of the folders that go with them. */
  private final class History extends TimeBasedArchiveRemover {
    History() {
      super(pattern, calendar);
    }

    @Override
    protected File[] getFilesInPeriod(Instant period) {
      return newestFirst(period).stream().map(Path::toFile).toArray(File[]::new);
    }
  }
}
