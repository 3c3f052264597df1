package org.deplump.cli.command;

import java.io.IOException;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Shell;
import picocli.CommandLine.Command;

@Command(name = "models", description = "List the models, with their parameters and defaults.")
final class ModelsCommand extends Action {
  private static final String MODELS =
      """
      Levels, tuned for use:
        fast     The quickest.
          memory=SIZE    Shrinks the model to fit a heap of 48M to 32G.
        default  The balance of size and speed.
          memory=SIZE    As for fast.
        best     The smallest output.
          memory=SIZE    As for fast.

      Pinned levels, for readers that are not yet upgraded:
        fast-1.0     fast, as release 1.0 wrote it.
        default-1.0  default, likewise.
        best-1.0     best, likewise.
        fast-1.1     fast, as release 1.1 wrote it.
        default-1.1  default, likewise.
        best-1.1     best, likewise.

      Textbook models, for comparison. Each parameter is shown with its default.
        ukn      The sequence memoizer of Gasthaus, Wood and Teh, Kneser-Ney counts.
          rate=0.0001    The discounts' gradient step: 0 to 1.
          root-mix=0.01  The empty context's share of each prediction: 0 to 1.
          alphabet=8     Bits in a symbol: 8, or 16 for little-endian pairs.
        1pf      The same memoizer, with counts drawn at random.
          rate=0.0001    As for ukn.
          root-mix=0.01  As for ukn.
          alphabet=8     As for ukn.
          particles=1    How many draws are averaged: 1 to 100.
          seed=0         The seed of the draws: 0 to 2147483647.
        ppm      Prediction by partial matching.
          order=5        The longest context, in bytes: 0 to 64.
          escape=D       The escape method: C or D.
        kn       Interpolated Kneser-Ney.
          order=5        The longest context, in bytes: 0 to 64, or inf.
        mkn      Modified Kneser-Ney.
          order=5        As for kn.

      Give one to c or score, as in --model ukn or --model ppm:order=4,escape=C.
      """;

  @Override
  public int run(Shell shell) throws IOException {
    for (String line : MODELS.lines().toList()) {
      shell.println(line);
    }
    return ExitStatus.SUCCESS;
  }
}
