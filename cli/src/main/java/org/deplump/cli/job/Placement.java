package org.deplump.cli.job;

import java.nio.file.Path;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.shell.Failure;

/** Where an output goes when the user has not named it. */
public interface Placement {
  String outputOf(String in, Conversion conversion) throws Failure;

  /** Beside its input. */
  record Beside() implements Placement {
    @Override
    public String outputOf(String in, Conversion conversion) throws Failure {
      return conversion.impliedOutput(in);
    }
  }

  /** In a folder that exists, under the name that it would have beside its input. */
  record Into(Path folder) implements Placement {
    @Override
    public String outputOf(String in, Conversion conversion) throws Failure {
      return folder
          .resolve(FileNames.toPath(conversion.impliedOutput(in)).getFileName())
          .toString();
    }
  }
}
