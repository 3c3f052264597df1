package org.deplump.cli.grep;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Copies one grep's output from the pipe "found" to the pipe "numbered", with the original's
 * numbers.
 */
final class Renumbering implements Runnable {
  private static final int ESCAPE = 0x1B;
  private static final int MOST_DIGITS = 18;

  private final Path folder;
  private final Search search;
  private final String name;
  private final Places places;

  /** The next byte of grep's, or -1 at its end. */
  private int next;

  private InputStream in = InputStream.nullInputStream();
  private OutputStream out = OutputStream.nullOutputStream();

  /** Each of grep's lines starts with {@code name}, unless that is empty. */
  Renumbering(Path folder, Search search, String name, Places places) {
    this.folder = folder;
    this.search = search;
    this.name = name;
    this.places = places;
  }

  @Override
  public void run() {
    try (InputStream found = new FileInputStream(folder.resolve("found").toFile());
        OutputStream numbered = Files.newOutputStream(folder.resolve("numbered"), WRITE)) {
      in = new BufferedInputStream(found);
      out = new BufferedOutputStream(numbered);
      for (next = in.read(); next >= 0; ) {
        renumberLine();
      }
      out.flush();
    } catch (IOException e) {
      // The reader has left. With both pipes closed, grep learns of it as it would have.
    }
  }

  /**
   * A line that does not start as a match or its context does, such as a separator, stays as it is.
   */
  private void renumberLine() throws IOException {
    if (copyName()
        && (!search.numbersLines || renumber(/* isLine= */ true))
        && search.numbersBytes) {
      renumber(/* isLine= */ false);
    }
    while (next >= 0 && next != '\n') {
      copy();
    }
    if (next >= 0) {
      out.write(next);
      if (in.available() == 0) {
        out.flush();
      }
      next = in.read();
    }
  }

  private boolean copyName() throws IOException {
    copyColours();
    for (int i = 0; i < name.length(); i++) {
      if (next != name.charAt(i)) {
        return false;
      }
      copy();
    }
    return name.isEmpty() || copySeparator();
  }

  private boolean renumber(boolean isLine) throws IOException {
    copyColours();
    while (next == ' ') {
      copy();
    }
    StringBuilder digits = new StringBuilder();
    for (; next >= '0' && next <= '9' && digits.length() < MOST_DIGITS; next = in.read()) {
      digits.append((char) next);
    }
    if (digits.isEmpty()) {
      return false;
    }
    boolean isField = next == ':' || next == '-' || next == ESCAPE;
    String number =
        isField
            ? Long.toString(places.original(Long.parseLong(digits.toString()), isLine))
            : digits.toString();
    out.write(number.getBytes(US_ASCII));
    return isField && copySeparator();
  }

  private boolean copySeparator() throws IOException {
    copyColours();
    if (next != ':' && next != '-' && next != 0) {
      return false;
    }
    copy();
    return true;
  }

  private void copyColours() throws IOException {
    while (next == ESCAPE) {
      while (next >= 0 && next != 'm' && next != 'K' && next != '\n') {
        copy();
      }
      if (next == 'm' || next == 'K') {
        copy();
      }
    }
  }

  private void copy() throws IOException {
    out.write(next);
    next = in.read();
  }
}
