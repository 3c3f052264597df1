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
import org.jspecify.annotations.Nullable;

/**
 * Copies one grep's output from the pipe "found" to the pipe "numbered", with the original's
 * numbers.
 */
final class Renumbering implements Runnable {
  private static final int ESCAPE = 0x1B;
  private static final String END_OF_COLOUR = "\033[m\033[K";
  private static final int MOST_DIGITS = 18;

  private final Path folder;
  private final Search search;
  private final @Nullable String name;
  private final Places places;

  /** The next byte of grep's, or -1 at its end. */
  private int next;

  private InputStream in = InputStream.nullInputStream();
  private OutputStream out = OutputStream.nullOutputStream();

  /** Each of grep's lines starts with {@code name}, unless that is null. */
  Renumbering(Path folder, Search search, @Nullable String name, Places places) {
    this.folder = folder;
    this.search = search;
    // Any colours at its start are passed along with grep's own.
    this.name = name == null ? null : name.replaceFirst("^(\\e[^mK\\n]*[mK]?)+", "");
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
    copyColours();
    if (!seesGroupSeparator()
        && copyName()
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

  /** The user's may start as a number does. */
  private boolean seesGroupSeparator() throws IOException {
    String separator = search.groupSeparator;
    in.mark(separator.length() + END_OF_COLOUR.length());
    int ahead = next;
    int same = 0;
    for (; same < separator.length() && ahead == separator.charAt(same); same++) {
      ahead = in.read();
    }
    for (int i = 0; i < END_OF_COLOUR.length() && ahead == END_OF_COLOUR.charAt(i); i++) {
      ahead = in.read();
    }
    in.reset();
    return same == separator.length() && ahead == '\n';
  }

  private boolean copyName() throws IOException {
    if (name == null) {
      return true;
    }
    for (int i = 0; i < name.length(); i++) {
      if (next != name.charAt(i)) {
        return false;
      }
      copy();
    }
    return copySeparator();
  }

  private boolean renumber(boolean isLine) throws IOException {
    copyColours();
    int spaces = 0;
    for (; next == ' '; next = in.read()) {
      spaces++;
    }
    StringBuilder digits = new StringBuilder();
    for (; next >= '0' && next <= '9' && digits.length() < MOST_DIGITS; next = in.read()) {
      digits.append((char) next);
    }
    boolean isField = !digits.isEmpty() && (next == ':' || next == '-' || next == ESCAPE);
    String number =
        isField
            ? Long.toString(places.original(Long.parseLong(digits.toString()), isLine))
            : digits.toString();
    String padding = " ".repeat(Math.max(spaces + digits.length() - number.length(), 0));
    out.write((padding + number).getBytes(US_ASCII));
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
