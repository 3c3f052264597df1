package org.deplump.cli.command;

import org.deplump.DeplumpOptions;
import org.deplump.cli.excerpt.Excerpt;
import org.deplump.cli.window.TimeQuery;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that print some of a log's lines. */
final class ExcerptFlags {
  @Mixin final TimeFlags times = new TimeFlags();

  @Option(
      names = "--merge",
      order = 56,
      description =
          "With -dc, interleave the files' entries by time, and mark each line with its file.")
  boolean merge;

  @Option(
      names = "--tail",
      paramLabel = "N",
      converter = Converters.ToLines.class,
      order = 57,
      description = "With -dc, print only each file's last N lines.")
  @Nullable Long tail;

  /** Returns null if whole files are wanted. */
  @Nullable Excerpt excerpt(DeplumpOptions options, boolean recovers) {
    TimeQuery query = times.query(/* needed= */ merge);
    return query == null && tail == null
        ? null
        : new Excerpt(query, merge, tail, options, recovers);
  }
}
