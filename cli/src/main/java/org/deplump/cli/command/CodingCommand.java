package org.deplump.cli.command;

import java.io.IOException;
import org.deplump.DeplumpOptions;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.job.FileJob;
import org.deplump.cli.job.Safeguards;
import org.deplump.cli.report.Reporter;
import picocli.CommandLine.Mixin;

/** What the commands that write compressed or restored files have in common. */
abstract class CodingCommand extends Action {
  @Mixin final FileFlags fileFlags = new FileFlags();
  @Mixin final DictionaryFlag dictionary = new DictionaryFlag();
  @Mixin final CodingFlags codingFlags = new CodingFlags();
  @Mixin final MessageFlags messageFlags = new MessageFlags();

  /** Reads the dictionary, which may be a pipe, and so is called once. */
  DeplumpOptions readOptions() throws IOException {
    return dictionary.applyTo(codingFlags.options());
  }

  FileJob job(Conversion conversion, Reporter reporter) throws IOException {
    return new FileJob(
        conversion, Safeguards.forOneFile(fileFlags.policy(), dictionary.guard()), reporter);
  }
}
