package org.deplump.cli.format;

import java.io.IOException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipEncodingHelper;
import org.jspecify.annotations.Nullable;

/** The block that comes before a regular file in a tar archive. */
public record TarHeader(String name, long size) {
  public static final int BLOCK_BYTES = 512;

  /** Returns null for any other block. */
  public static @Nullable TarHeader of(byte[] block) {
    if (block.length < BLOCK_BYTES || !TarArchiveInputStream.matches(block, block.length)) {
      return null;
    }
    try {
      TarArchiveEntry entry =
          new TarArchiveEntry(block, ZipEncodingHelper.getZipEncoding("UTF-8"), true);
      boolean isRegular = entry.getLinkFlag() == 0 || entry.getLinkFlag() == '0';
      return isRegular && entry.isCheckSumOK()
          ? new TarHeader(entry.getName(), entry.getSize())
          : null;
    } catch (IOException | IllegalArgumentException e) {
      return null;
    }
  }
}
