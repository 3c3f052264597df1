package org.deplump.cli.unusual;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.deplump.DeplumpOptions;
import org.deplump.ModelFullException;
import org.deplump.cli.advice.HeapAdvice;
import org.deplump.cli.file.DictionaryGuard;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.window.TimeQuery;
import org.jspecify.annotations.Nullable;

/** Prints the most surprising kinds of line in some logs. */
public final class UnusualJob {
  private final LogReader reader;
  private final DictionaryGuard dictionary;
  private final @Nullable TimeQuery window;
  private final Shell shell;
  private int status = ExitStatus.SUCCESS;

  /**
   * The {@code options} are for restoring the logs, and a {@code window} chooses the lines to
   * judge.
   */
  public UnusualJob(
      DeplumpOptions options,
      DictionaryGuard dictionary,
      @Nullable TimeQuery window,
      boolean quiet,
      Shell shell) {
    this.reader = new LogReader(options, quiet, shell);
    this.dictionary = dictionary;
    this.window = window;
    this.shell = shell;
  }

  /** Takes files or folders, and returns the exit status. */
  public int print(List<String> baseline, List<String> logs, int mostRows, boolean json)
      throws IOException {
    Omissions omissions = new Omissions();
    List<Row> rows;
    try {
      rows = rank(baseline, logs, omissions);
    } catch (OutOfMemoryError | ModelFullException e) {
      throw new Failure(logs.get(0), HeapAdvice.exhausted());
    }
    if (!json && !rows.isEmpty()) {
      shell.println(Row.HEADING);
    }
    for (Row row : rows.subList(0, Math.min(mostRows, rows.size()))) {
      shell.println(json ? row.json() : row.plain());
    }
    omissions.tell(shell);
    return status;
  }

  private List<Row> rank(List<String> baseline, List<String> logs, Omissions omissions)
      throws IOException {
    LogFiles files = new LogFiles(dictionary, shell);
    List<String> judged = files.under(logs);
    List<String> past = files.ofBaseline(baseline, judged);
    note(files.status());
    Kinds kinds = new Kinds(omissions);
    note(shell.forEach(past, file -> reader.read(file, kinds::addBaseline)));
    if (status != ExitStatus.SUCCESS) {
      return List.of(); // What a missing part of the baseline holds would pass for new.
    }
    if (!baseline.isEmpty() && kinds.isEmpty()) {
      throw new Failure(String.join(", ", baseline), "the baseline has no lines");
    }
    Consumer<Entry> beforeWindow = baseline.isEmpty() ? kinds::addBaseline : entry -> {};
    note(shell.forEach(judged, file -> judge(file, beforeWindow, kinds::addJudged)));
    return Ranking.of(kinds.finish(), omissions);
  }

  private void judge(String file, Consumer<Entry> beforeWindow, Consumer<Entry> judged)
      throws IOException {
    if (window == null) {
      reader.read(file, judged);
    } else {
      reader.read(file, window, beforeWindow, judged);
    }
  }

  private void note(int ofStep) {
    status = Math.max(status, ofStep);
  }
}
