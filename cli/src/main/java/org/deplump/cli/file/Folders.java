package org.deplump.cli.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** Puts names on the disk, so that a power cut after {@code --rm} leaves a copy. */
public final class Folders {
  private Folders() {}

  /** Syncs the folder that holds a file or another folder. */
  public static void syncNameOf(Path entry) throws IOException {
    FileChannel folder;
    try {
      folder = FileChannel.open(entry.resolveSibling("."));
    } catch (IOException e) {
      return; // Windows opens no folder, and POSIX no unreadable one.
    }
    try (folder) {
      folder.force(true);
    } catch (IOException e) {
      // Some network file systems cannot sync a folder, and say so with EINVAL.
      if (!"Invalid argument".equals(e.getMessage())) {
        throw e;
      }
    }
  }
}
