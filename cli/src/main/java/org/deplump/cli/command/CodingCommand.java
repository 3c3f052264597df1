package org.deplump.cli.command;

import java.io.IOException;
import org.deplump.DeplumpOptions;
import org.deplump.cli.job.Conversion;
import org.deplump.cli.job.Job;
import org.deplump.cli.job.Reporter;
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

  Job job(Conversion conversion, Reporter reporter) throws IOException {
    return new Job(conversion, fileFlags.policy(), dictionary.guard(), reporter);
  }
}
