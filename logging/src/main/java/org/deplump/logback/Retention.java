package org.deplump.logback;

import ch.qos.logback.core.rolling.TimeBasedRollingPolicy;
import ch.qos.logback.core.rolling.helper.ArchiveRemover;
import ch.qos.logback.core.rolling.helper.DateTokenConverter;
import ch.qos.logback.core.rolling.helper.FileNamePattern;
import ch.qos.logback.core.rolling.helper.RollingCalendar;
import ch.qos.logback.core.rolling.helper.SizeAndTimeBasedArchiveRemover;
import ch.qos.logback.core.rolling.helper.TimeBasedArchiveRemover;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import java.util.concurrent.ExecutionException;
import org.deplump.rolling.RolledLog;
import org.jspecify.annotations.Nullable;

/**
 * Has Logback's remover apply {@code maxHistory} and {@code totalSizeCap} to the archives, and
 * holds the logs that wait to the same limits.
 */
final class Retention {
  private final int maxHistory;
  private final long sizeCap;
  private final RollingCalendar calendar;

  /** Null without {@code maxHistory}, when Logback ignores the cap too. */
  private final @Nullable ArchiveRemover remover;

  /** Whether that is the user's own, which may keep more. */
  private boolean usersOwn;

  /** That of the last rollover or cleaning start. Before either, gzip removes nothing. */
  private volatile @Nullable Instant time;

  Retention(TimeBasedRollingPolicy<?> policy, long sizeCap) {
    maxHistory = policy.getMaxHistory();
    this.sizeCap = sizeCap;
    FileNamePattern pattern = new FileNamePattern(policy.getFileNamePattern(), policy.getContext());
    DateTokenConverter<Object> date = pattern.getPrimaryDateTokenConverter();
    ZoneId zone = Objects.requireNonNullElse(date.getZoneId(), ZoneId.systemDefault());
    calendar =
        new RollingCalendar(date.getDatePattern(), TimeZone.getTimeZone(zone), Locale.getDefault());
    remover = maxHistory == 0 ? null : newRemover(policy, pattern);
  }

  /** The policy's remover shares its calendar, which is not thread-safe, with logging threads. */
  private ArchiveRemover newRemover(TimeBasedRollingPolicy<?> policy, FileNamePattern pattern) {
    ArchiveRemover theirs = policy.getTimeBasedFileNamingAndTriggeringPolicy().getArchiveRemover();
    ArchiveRemover twin;
    if (theirs.getClass() == TimeBasedArchiveRemover.class) {
      twin = new TimeBasedArchiveRemover(pattern, calendar);
    } else if (theirs.getClass() == SizeAndTimeBasedArchiveRemover.class) {
      twin = new SizeAndTimeBasedArchiveRemover(pattern, calendar);
    } else {
      usersOwn = true;
      return theirs;
    }
    twin.setContext(policy.getContext());
    twin.setMaxHistory(maxHistory);
    twin.setTotalSizeCap(sizeCap);
    return twin;
  }

  void setTime(Instant now) {
    time = now;
  }

  void apply() throws ExecutionException, InterruptedException {
    Instant now = time;
    if (remover != null && now != null) {
      remover.cleanAsynchronously(now).get(); // Only this entry applies the cap.
    }
  }

  /** Stuck logs have the cap to themselves, or they would push out many times their number. */
  List<RolledLog> expired(List<RolledLog> waiting, List<RolledLog> stuck) {
    Instant now = time;
    List<RolledLog> expired = new ArrayList<>();
    if (maxHistory > 0 && !usersOwn && now != null) {
      Instant oldestKept = calendar.getEndOfNextNthPeriod(now, -maxHistory);
      waiting.stream().filter(log -> log.rolled().isBefore(oldestKept)).forEach(expired::add);
      long total = 0;
      for (RolledLog log : stuck) {
        total += log.plain().toFile().length();
        if (sizeCap > 0 && total > sizeCap) {
          expired.add(log);
        }
      }
    }
    return expired;
  }
}
