package org.deplump.cli.grep;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * A file's name as the shell has it, which need not be valid in any encoding.
 *
 * @param bytes one character for each byte
 */
record RawName(String bytes) {
  /** Returns the path, where the current directory is {@code here}. */
  Path toPath(RawName here) throws IOException {
    if (bytes.isEmpty()) {
      throw new NoSuchFileException("");
    }
    if (bytes.startsWith("/")) {
      return absolute(bytes);
    }
    // Java would resolve a relative path against its own, spoiled, spelling of the directory.
    if (System.getProperty("user.dir").indexOf('\uFFFD') >= 0) {
      return absolute(here.bytes + "/" + bytes);
    }
    Path rooted = absolute("/" + bytes);
    return rooted.subpath(0, rooted.getNameCount());
  }

  /** A URI is the one way to give Java a path byte by byte. */
  private static Path absolute(String bytes) {
    StringBuilder uri = new StringBuilder("file://");
    for (byte next : bytes.getBytes(ISO_8859_1)) {
      if (next != '/') {
        uri.append('%').append(HexFormat.of().toHexDigits(next));
      } else if (uri.length() == "file://".length() || uri.charAt(uri.length() - 1) != '/') {
        uri.append('/');
      }
    }
    return Path.of(URI.create(uri.toString()));
  }

  /** Tells whether it may mean another file to another process, as {@code /dev/stdin} does. */
  boolean namesADescriptor() {
    return bytes.equals("-")
        || bytes.startsWith("/dev/std")
        || bytes.startsWith("/dev/fd/")
        || bytes.startsWith("/proc/self/");
  }

  /** Returns it as one word of ASCII, for {@code printf %b}. */
  String escaped() {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i < bytes.length(); i++) {
      char c = bytes.charAt(i);
      if (c > ' ' && c <= '~' && c != '\\') {
        word.append(c);
      } else {
        word.append("\\0").append(c >> 6).append((c >> 3) & 7).append(c & 7);
      }
    }
    return word.toString();
  }

  String decoded(Charset charset) {
    return new String(bytes.getBytes(ISO_8859_1), charset);
  }
}
