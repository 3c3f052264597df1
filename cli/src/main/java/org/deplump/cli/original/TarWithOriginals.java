package org.deplump.cli.original;

import static org.deplump.cli.format.TarHeader.BLOCK_BYTES;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.deplump.cli.file.BlockStream;
import org.deplump.cli.file.Input;
import org.deplump.cli.format.TarHeader;
import org.deplump.cli.shell.Failure;
import org.jspecify.annotations.Nullable;

/**
 * A tar archive in which each compressed file gives way to its original. All other bytes stay, so a
 * search finds what grep would. The first file that cannot be read is reported at the end.
 */
final class TarWithOriginals extends BlockStream {
  private final Input tar;
  private final Layers inner;

  /** A block or a file's original. */
  private InputStream piece = nullInputStream();

  /** The header of the file that is next, or is being read. */
  private @Nullable TarHeader header;

  private @Nullable Content content;
  private @Nullable Failure fault;

  TarWithOriginals(Input tar, Layers inner) {
    this.tar = tar;
    this.inner = inner;
  }

  @Override
  protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
    do {
      try {
        int count = piece.read(bytes, offset, length);
        if (count >= 0) {
          return count;
        }
      } catch (Failure e) {
        note(e);
      }
    } while (nextPiece());
    if (fault != null) {
      throw fault;
    }
    return -1;
  }

  private boolean nextPiece() throws IOException {
    piece.close();
    piece = nullInputStream();
    if (header == null) {
      byte[] block = tar.readNBytes(BLOCK_BYTES);
      header = TarHeader.of(block);
      piece = new ByteArrayInputStream(block);
      return block.length > 0;
    }
    if (content == null) {
      content = new Content(header.size());
      try {
        piece = inner.openWithin(content, tar.name(), header.name());
      } catch (Failure e) {
        note(e);
      }
    } else {
      content.transferTo(OutputStream.nullOutputStream());
      piece = new ByteArrayInputStream(tar.readNBytes(Math.floorMod(-header.size(), BLOCK_BYTES)));
      header = null;
      content = null;
    }
    return true;
  }

  private void note(Failure failure) {
    if (fault == null && header != null) {
      fault = new Failure(tar.name(), header.name() + ": " + failure.reason());
    }
  }

  @Override
  public void close() throws IOException {
    piece.close();
  }

  /** A file as it is stored. */
  private final class Content extends BlockStream {
    private long left;

    Content(long size) {
      this.left = size;
    }

    @Override
    protected int readBlock(byte[] bytes, int offset, int length) throws IOException {
      int count = left == 0 ? -1 : tar.read(bytes, offset, (int) Math.min(length, left));
      left -= Math.max(count, 0);
      return count;
    }
  }
}
