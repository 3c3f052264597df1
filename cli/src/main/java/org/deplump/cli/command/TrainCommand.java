package org.deplump.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.deplump.DeplumpDictionary;
import org.deplump.DeplumpOptions;
import org.deplump.DictionaryTrainer;
import org.deplump.cli.advice.HeapAdvice;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Shell;
import org.deplump.cli.text.Sizes;
import org.deplump.cli.train.Training;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "train", description = "Build a dictionary for -D from samples of your data.")
final class TrainCommand extends Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "SAMPLE",
      description = "A file, a folder for every file under it, or - for standard input.")
  private List<String> samples = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      order = 1,
      description = "The dictionary to write, or - for standard output.")
  private String out = "";

  @Option(
      names = "--size",
      paramLabel = "SIZE",
      converter = ToDictionarySize.class,
      order = 2,
      description = "The most that FILE may take, from 256 bytes to 4M. The default is 110K.")
  private int size = DictionaryTrainer.DEFAULT_SIZE;

  @Option(names = "--lines", order = 3, description = "Take each line as a sample, not each file.")
  private boolean lines;

  @Option(
      names = {"-f", "--force"},
      order = 10,
      description =
          "Replace a dictionary at FILE. Data compressed with the old one still needs it.")
  private boolean force;

  @Option(
      names = {"-q", "--quiet"},
      order = 80,
      description = "Do not show the dictionary's id and size.")
  private boolean quiet;

  private final DictionaryFlag old = new DictionaryFlag();

  @Option(
      names = {"-D", "--dictionary"},
      paramLabel = "FILE",
      order = 35,
      description = "The dictionary that compressed samples need.")
  void oldDictionary(String file) {
    old.file = file;
  }

  @Override
  public int run(Shell shell) throws IOException {
    DeplumpOptions reading =
        old.applyTo(DeplumpOptions.defaults().withMemoryLimit(HeapAdvice.forModels()));
    DeplumpDictionary dictionary =
        new Training(new DictionaryTrainer(size), lines, reading, out, shell)
            .run(samples, force, old.guard());
    if (!quiet) {
      shell.tell(out + ": dictionary " + dictionary + ", " + Sizes.format(dictionary.size()));
    }
    return ExitStatus.SUCCESS;
  }

  static final class ToDictionarySize extends Converters.Converter<Integer> {
    @Override
    Integer parse(String text) {
      long size = Sizes.parse(text);
      if (size > Integer.MAX_VALUE) {
        throw new IllegalArgumentException("'" + text + "' is too large for a dictionary");
      }
      var unused = new DictionaryTrainer((int) size);
      return (int) size;
    }
  }
}
