package org.deplump.cli.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/** A regular file as it was at one moment, and the name that it had or was about to take. */
public record StoredFile(Path path, BasicFileAttributes attributes) {
  public static StoredFile at(Path path) throws IOException {
    return new StoredFile(path, Files.readAttributes(path, BasicFileAttributes.class));
  }

  /** Returns what tells it from every other file that exists, under any spelling of its name. */
  public Object identity() throws IOException {
    Object key = attributes.fileKey();
    return key != null ? key : path.resolveSibling(".").toRealPath().resolve(path.getFileName());
  }

  /** Tells whether a name, and not a link of that name, is this file at its length and time. */
  public boolean isAt(Path name) throws IOException {
    try {
      return isStill(Files.readAttributes(name, BasicFileAttributes.class, NOFOLLOW_LINKS));
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  /** Tells whether later attributes are of this file, at its length and time. */
  public boolean isStill(BasicFileAttributes now) {
    return Objects.equals(now.fileKey(), attributes.fileKey())
        && now.size() == attributes.size()
        && now.lastModifiedTime().equals(attributes.lastModifiedTime());
  }
}
