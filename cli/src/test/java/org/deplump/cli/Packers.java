package org.deplump.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZMethod;
import org.apache.commons.compress.archivers.sevenz.SevenZMethodConfiguration;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Writes the formats of other programs. */
final class Packers {
  private static final Map<String, String> NAMES =
      Map.of(
          "gz",
          "gz",
          "xz",
          "xz",
          "bz2",
          "bzip2",
          "zst",
          "zstd",
          "lz4",
          "lz4-framed",
          "lzma",
          "lzma",
          "sz",
          "snappy-framed",
          "zz",
          "deflate");

  private Packers() {}

  /** Returns a member for each part, in the format that has {@code suffix}. */
  static byte[] pack(String suffix, byte[]... parts) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (byte[] part : parts) {
      try (OutputStream member =
          new CompressorStreamFactory().createCompressorOutputStream(NAMES.get(suffix), file)) {
        member.write(part);
      }
    }
    return file.toByteArray();
  }

  /** Returns a tar archive of files named file0 and so on, the later ones in deep folders. */
  static byte[] tar(byte[]... files) throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(archive)) {
      tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
      for (int i = 0; i < files.length; i++) {
        TarArchiveEntry entry = new TarArchiveEntry("folder/".repeat(20 * i) + "file" + i);
        entry.setSize(files[i].length);
        tar.putArchiveEntry(entry);
        tar.write(files[i]);
        tar.closeArchiveEntry();
      }
    }
    return archive.toByteArray();
  }

  /** Returns a zip or 7z archive of files named file0, file1 and so on. */
  static byte[] archive(String suffix, byte[]... files) throws IOException {
    SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel();
    if (suffix.equals("zip")) {
      try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(channel)) {
        for (int i = 0; i < files.length; i++) {
          zip.putArchiveEntry(new ZipArchiveEntry("file" + i));
          zip.write(files[i]);
          zip.closeArchiveEntry();
        }
      }
    } else {
      try (SevenZOutputFile sevenZip = new SevenZOutputFile(channel)) {
        sevenZip.setContentMethods(
            List.of(new SevenZMethodConfiguration(SevenZMethod.LZMA2, 4096)));
        for (int i = 0; i < files.length; i++) {
          SevenZArchiveEntry entry = new SevenZArchiveEntry();
          entry.setName("file" + i);
          sevenZip.putArchiveEntry(entry);
          sevenZip.write(files[i]);
          sevenZip.closeArchiveEntry();
        }
      }
    }
    return Arrays.copyOf(channel.array(), (int) channel.size());
  }
}
