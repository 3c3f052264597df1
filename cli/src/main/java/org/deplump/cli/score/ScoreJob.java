package org.deplump.cli.score;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.deplump.DeplumpOptions;
import org.deplump.ModelFullException;
import org.deplump.Score;
import org.deplump.cli.advice.HeapAdvice;
import org.deplump.cli.file.DictionaryGuard;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.file.OutputKind;
import org.deplump.cli.original.Original;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Meter;
import org.deplump.cli.shell.Progress;
import org.deplump.cli.shell.Shell;

/** Scores the originals of files, one after another. A file that fails does not stop the rest. */
public record ScoreJob(DeplumpOptions options, ScorePrinter printer, boolean quiet, Shell shell) {
  /** Reports the scores, and returns the exit status. */
  public int print(List<String> files) throws IOException {
    return forEach(files, (file, input, original) -> score(input, original, cost -> {}));
  }

  /** Also writes a page, which appears only if every file was scored. */
  public int printAndDraw(
      List<String> files, String pageName, boolean force, DictionaryGuard dictionary)
      throws IOException {
    dictionary.spare(pageName);
    try (Output output = OutputKind.PAGE.open(pageName, force, shell)) {
      dictionary.conceal(output);
      CostPage page = CostPage.begin(output, options.model());
      int status =
          forEach(
              files,
              (file, input, original) -> {
                output.noMoreOpenThan(input);
                return draw(file, input, original, page, pageName);
              });
      if (status == ExitStatus.SUCCESS) {
        page.end();
        output.commit();
      }
      return status;
    }
  }

  private interface Task {
    Score run(String file, Input input, Original original) throws IOException;
  }

  private int forEach(List<String> files, Task task) throws IOException {
    int status =
        shell.forEach(
            files,
            file -> {
              try (Input input = Input.open(file, shell);
                  Original original = open(input)) {
                printer.add(file, task.run(file, input, original));
              } catch (OutOfMemoryError e) {
                throw new Failure(file, HeapAdvice.exhausted());
              }
            });
    printer.end();
    return status;
  }

  /** Standard corpora have tar archives, whose figures are of their very bytes. */
  private Original open(Input input) throws IOException {
    return new Original(input, Original.Depth.DOWN_TO_TAR, options, /* recovers= */ false);
  }

  private Score draw(String file, Input input, Original original, CostPage page, String pageName)
      throws IOException {
    if (!pageName.equals(FileNames.STANDARD) && input.isStoredIn(FileNames.toPath(pageName))) {
      throw new Failure(pageName, "is the same file as the input");
    }
    page.beginFile();
    Score score = score(input, page.copying(original), page::addCost);
    page.endFile(file, score);
    return score;
  }

  private Score score(Input input, InputStream bytes, DoubleConsumer costs) throws IOException {
    Meter meter = startMeter(input);
    try (meter) {
      return Score.of(bytes, options, costs);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (ModelFullException e) {
      throw new Failure(input.name(), e.getMessage() + HeapAdvice.adviceToGrow());
    }
  }

  private Meter startMeter(Input input) {
    return Meter.start(
        shell,
        input.name(),
        () -> new Progress(input.count(), 0, input.fractionOf(input.count())),
        /* drawn= */ !quiet && shell.canShowProgress(input.isStandard()));
  }
}
