package org.deplump.cli.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.cli.shell.Shell;

/** The names of standard output. */
public final class StandardOutput {
  private StandardOutput() {}

  /**
   * Tells whether an operand is {@code -} or a link like {@code /dev/stdout}, not to be reopened.
   */
  public static boolean isNamedBy(String name, Shell shell) throws IOException {
    if (name.equals(FileNames.STANDARD)) {
      return true;
    }
    Path path = FileNames.toPath(name);
    Path standard = shell.out().path();
    return standard != null
        && Files.exists(path)
        && (leadsToDescriptorOne(path)
            || (Files.isSymbolicLink(path) && Files.isSameFile(path, standard)));
  }

  /** Tells whether an operand is the regular file that standard output was redirected to. */
  public static boolean goesTo(String name, Shell shell) throws IOException {
    Path standard = shell.out().path();
    if (standard == null || name.equals(FileNames.STANDARD)) {
      return false;
    }
    Path path = FileNames.toPath(name);
    return Files.isRegularFile(path) && Files.isSameFile(path, standard);
  }

  /** The user means standard output by it, though the launcher has made it standard error. */
  private static boolean leadsToDescriptorOne(Path path) throws IOException {
    Path step = path;
    while (!step.endsWith("1") || !isDescriptorFolder(step.resolveSibling("."))) {
      if (!Files.isSymbolicLink(step)) {
        return false;
      }
      step = step.resolveSibling(Files.readSymbolicLink(step));
    }
    return true;
  }

  private static boolean isDescriptorFolder(Path folder) throws IOException {
    Path real = folder.toRealPath();
    // On Linux that is /proc/PID/fd, and each thread has another name for it below /proc/PID.
    return real.endsWith("fd") && real.startsWith(Path.of("/dev/fd/..").toRealPath());
  }
}
