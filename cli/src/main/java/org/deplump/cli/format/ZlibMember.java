package org.deplump.cli.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.zip.InflaterInputStream;

/** One zlib stream. At its end it gives back what it has read beyond, which may be another. */
final class ZlibMember extends InflaterInputStream {
  ZlibMember(BufferedInputStream source) {
    super(source);
  }

  @Override
  protected void fill() throws IOException {
    in.mark(buf.length);
    super.fill();
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    if (count < 0) {
      if (inf.needsDictionary()) {
        throw new IOException("it asks for a preset dictionary");
      }
      in.reset();
      in.skipNBytes(len - inf.getRemaining());
      inf.end();
    }
    return count;
  }
}
