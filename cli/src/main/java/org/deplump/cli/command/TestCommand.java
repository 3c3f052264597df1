package org.deplump.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.deplump.cli.convert.Restoration;
import org.deplump.cli.job.FileJob;
import org.deplump.cli.job.FilePolicy;
import org.deplump.cli.job.Safeguards;
import org.deplump.cli.shell.Shell;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "t", description = "Verify compressed files by decoding them; write nothing.")
final class TestCommand extends Action {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "A file, or - for standard input.")
  private List<String> files = new ArrayList<>();

  @Mixin private final DictionaryFlag dictionary = new DictionaryFlag();
  @Mixin private final CodingFlags codingFlags = new CodingFlags();
  @Mixin private final MessageFlags messageFlags = new MessageFlags();

  @Override
  public int run(Shell shell) throws IOException {
    Restoration restoration =
        new Restoration(dictionary.applyTo(codingFlags.options()).withIndexCheck(true));
    FileJob job =
        new FileJob(
            restoration,
            Safeguards.forOneFile(FilePolicy.KEEP_ALL, dictionary.guard()),
            messageFlags.reporter(shell));
    return shell.forEach(files, job::verify);
  }
}
