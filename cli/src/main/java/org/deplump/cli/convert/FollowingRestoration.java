package org.deplump.cli.convert;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.deplump.DamagedInputException;
import org.deplump.DeplumpInputStream;
import org.deplump.DeplumpOptions;
import org.deplump.ForeignInputException;
import org.deplump.LostRange;
import org.deplump.TruncatedInputException;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.follow.GrowingFile;
import org.deplump.cli.format.Detection;
import org.deplump.cli.format.Format;
import org.deplump.cli.format.MemberCutter;
import org.deplump.cli.shell.Progress;
import org.deplump.cli.shell.Shell;

/**
 * Restores a file as it grows, for ever. As for tail, an input that is no named file has its end,
 * and so has an archive.
 *
 * @param growing what to do with a file's endless bytes
 * @param otherwise what to do with any other input
 */
public record FollowingRestoration(Conversion growing, Conversion otherwise, Shell shell)
    implements Conversion {
  @Override
  public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
      throws IOException {
    if (!input.isNamedFile() || isArchive(input)) {
      return otherwise.convert(input, output, progress);
    }
    GrowingFile.Listener gaps = gap -> shell.tell(input.name() + ": " + gap);
    try (InputStream endless = new GrowingFile(FileNames.toPath(input.name()), 0, gaps)) {
      return growing.convert(Input.of(input.name(), endless), output, progress);
    }
  }

  private static boolean isArchive(Input input) throws IOException {
    Format format = Detection.of(input);
    return format != null && format.support() == Format.Support.ARCHIVE;
  }

  @Override
  public DeplumpOptions options() {
    return growing.options();
  }

  /**
   * Restores each member as far as it is intact, and reports one that is not.
   *
   * @param fileOffset that of the segment at which the input starts
   */
  public record MemberByMember(DeplumpOptions options, Shell shell, long fileOffset)
      implements Conversion {
    @Override
    public List<LostRange> convert(Input input, Output output, Consumer<Progress> progress)
        throws IOException {
      // A thread that read ahead would take bytes from the next member.
      DeplumpOptions serial = options.withThreads(1);
      long start = fileOffset;
      MemberCutter members = new MemberCutter(input);
      do {
        InputStream member = new BufferedInputStream(Input.of(input.name(), members));
        try (InputStream original = DeplumpInputStream.atSegment(member, start, serial)) {
          start = 0;
          byte[] buffer = new byte[BUFFER_BYTES];
          for (int length; (length = original.read(buffer)) >= 0; ) {
            output.write(buffer, 0, length);
            progress.accept(new Progress(output.count(), input.count(), Double.NaN));
          }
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
