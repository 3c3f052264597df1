package org.deplump.cli.convert;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.deplump.DamagedInputException;
import org.deplump.DeplumpOptions;
import org.deplump.ForeignInputException;
import org.deplump.LostRange;
import org.deplump.TruncatedInputException;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.GrowingFile;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.format.MemberCutter;
import org.deplump.cli.shell.Progress;
import org.deplump.cli.shell.Shell;

/**
 * Restores a file as it grows, for ever. As for tail, an input that is no named file has its end.
 *
 * @param growing what to do with a file's endless bytes
 * @param otherwise what to do with any other input
 */
public record FollowingRestoration(Conversion growing, Conversion otherwise) implements Conversion {
  @Override
  public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    if (!input.isNamedFile()) {
      return otherwise.convert(input, output, progress);
    }
    try (InputStream endless = new GrowingFile(FileNames.toPath(input.name()))) {
      return growing.convert(Input.of(input.name(), endless), output, progress);
    }
  }

  @Override
  public DeplumpOptions options() {
    return growing.options();
  }

  /** Restores each member as far as it is intact, and reports one that is not. */
  public record MemberByMember(DeplumpOptions options, Shell shell) implements Conversion {
    @Override
    public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
        throws IOException {
      // A thread that read ahead would take bytes from the next member.
      Restoration restoration = new Restoration(options.withThreads(1));
      MemberCutter members = new MemberCutter(input);
      do {
        try {
          restoration.convert(Input.of(input.name(), members), output, progress);
        } catch (TruncatedInputException e) {
          shell.tell(input.name() + ": a member breaks off; going on with the next");
        } catch (DamagedInputException | ForeignInputException e) {
          shell.tell(input.name() + ": damaged; skipping to the next member, once there is one");
        }
      } while (members.next());
      return List.of();
    }
  }
}
