package org.deplump.cli.command;

import java.io.IOException;
import org.deplump.DeplumpDictionary;
import org.deplump.DeplumpOptions;
import org.deplump.cli.file.DictionaryGuard;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.shell.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that names a dictionary file. */
final class DictionaryFlag {
  @Option(
      names = {"-D", "--dictionary"},
      paramLabel = "FILE",
      order = 35,
      description = "Start from a dictionary that deplump train made. Restoring needs the same.")
  @Nullable String file;

  DeplumpOptions applyTo(DeplumpOptions options) throws Failure {
    if (file == null) {
      return options;
    }
    try (Input input = Input.open(file, FileNames.toPath(file))) {
      return options.withDictionary(DeplumpDictionary.read(input));
    } catch (IOException e) {
      throw Failure.of(file, e);
    }
  }

  DictionaryGuard guard() throws Failure {
    return new DictionaryGuard(file == null ? null : FileNames.toPath(file));
  }
}
