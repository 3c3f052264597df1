package org.deplump.log4j;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.logging.log4j.core.appender.rolling.DefaultRolloverStrategy;
import org.apache.logging.log4j.core.appender.rolling.PatternProcessor;
import org.deplump.rolling.Indices;
import org.deplump.rolling.Names;
import org.deplump.rolling.RolledLog;
import org.deplump.rolling.Shelf;
import org.deplump.rolling.Window;
import org.jspecify.annotations.Nullable;

/** Fills in a file pattern: its dates and lookups at the rollover, and its index at publication. */
record ArchiveNames(DefaultRolloverStrategy settings) {
  private static final Pattern INDEX = Pattern.compile("%-?\\d*i(?:ndex)?");

  Shelf shelf(String pattern) {
    String datesAsTokens = pattern.replaceAll("\\$\\{date:([^}]*)}", "%d{$1}");
    String resolved = settings.getStrSubstitutor().replace(datesAsTokens);
    return Shelf.of(resolved.replace(File.separatorChar, '/'));
  }

  /** Returns the name for the log that is being rolled, with the token for its index left in. */
  Path withOpenIndex(PatternProcessor processor) {
    String escaped = INDEX.matcher(processor.getPattern()).replaceAll("%$0");
    StringBuilder name = new StringBuilder();
    new PatternProcessor(escaped, processor).formatFileName(settings.getStrSubstitutor(), name, 0);
    return Names.path(name.toString());
  }

  @Nullable Window window(RolledLog log) {
    Path folder = Objects.requireNonNull(log.stem().getParent());
    Matcher token = INDEX.matcher(folder.relativize(log.archive()).toString());
    if (!token.find()) {
      return null;
    }
    PatternProcessor format = new PatternProcessor(token.group());
    Indices indices =
        new Indices(
            index -> {
              StringBuilder digits = new StringBuilder();
              format.formatFileName(digits, false, index);
              return folder.resolve(token.replaceAll(digits.toString())).toString();
            });
    boolean noMax = settings.getMinIndex() == Integer.MIN_VALUE;
    return new Window(
        indices,
        noMax ? 1 : settings.getMinIndex(),
        settings.getMaxIndex(),
        /* newestIsLowest= */ !noMax && !settings.isUseMax(),
        /* takesOverflow= */ true);
  }
}
