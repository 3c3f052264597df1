package org.deplump.cli.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.format.Format;
import org.deplump.cli.shell.Failure;

/**
 * A glob that matches two files looks like {@code IN OUT}. So an existing OUT is never replaced,
 * even by force, if it looks more like a second input than like an earlier output.
 */
final class GlobGuard {
  private GlobGuard() {}

  static void check(String in, String out, boolean compressing) throws Failure {
    Path path = FileNames.toPath(out);
    try {
      if (Files.isRegularFile(path)
          && !Files.isSameFile(path, FileNames.toPath(in))
          && looksLikeInput(in, out, path, compressing)) {
        throw new Failure(
            out,
            "not overwritten: it looks like another input. For several files, write deplump "
                + (compressing ? "FILE..." : "-d FILE..."));
      }
    } catch (IOException e) {
      throw Failure.of(out, e);
    }
  }

  private static boolean looksLikeInput(String in, String out, Path path, boolean compressing)
      throws IOException {
    boolean isCompressed = FileNames.hasSuffix(out) || Format.of(path) == Format.DEPLUMP;
    if (!compressing) {
      return isCompressed;
    }
    // An empty file is what mktemp leaves for an output.
    return sameExtension(in, out) || (!isCompressed && Files.size(path) > 0);
  }

  private static boolean sameExtension(String in, String out) {
    int dot = in.lastIndexOf('.');
    return dot > in.lastIndexOf('/') && out.endsWith(in.substring(dot));
  }
}
