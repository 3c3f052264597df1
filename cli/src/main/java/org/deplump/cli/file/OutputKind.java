package org.deplump.cli.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.deplump.DeplumpDictionary;
import org.deplump.DeplumpException;
import org.deplump.ForeignInputException;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;

/**
 * An output that a flag names. In {@code train -o *.log}, a glob gives the flag an input; so even
 * by force, such an output replaces only an empty file or one of its own kind.
 */
public enum OutputKind {
  DICTIONARY("a dictionary"),
  PAGE("a page of costs");

  private static final int START_BYTES = 256;
  private static final String PAGE_MARK = "<meta name=\"generator\" content=\"deplump\">";

  private final String description;

  OutputKind(String description) {
    this.description = description;
  }

  /** Opens an operand as {@link Output#open} does. */
  public Output open(String name, boolean force, Shell shell) throws Failure {
    try {
      if (!StandardOutput.isNamedBy(name, shell) && holdsOtherData(FileNames.toPath(name))) {
        throw new Failure(name, "not overwritten, even with -f: it is not " + description);
      }
    } catch (IOException e) {
      throw Failure.of(name, e);
    }
    return Output.open(name, null, force, shell);
  }

  private boolean holdsOtherData(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream file = Files.newInputStream(path)) {
      byte[] start = file.readNBytes(START_BYTES);
      return start.length > 0 && !isStartedBy(start);
    }
  }

  private boolean isStartedBy(byte[] start) throws IOException {
    return switch (this) {
      case DICTIONARY -> startsDictionary(start);
      case PAGE -> new String(start, ISO_8859_1).contains(PAGE_MARK);
    };
  }

  private static boolean startsDictionary(byte[] start) throws IOException {
    try {
      DeplumpDictionary.read(new ByteArrayInputStream(start));
      return true;
    } catch (DeplumpException e) {
      return !(e instanceof ForeignInputException);
    }
  }
}
