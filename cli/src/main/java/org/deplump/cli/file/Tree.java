package org.deplump.cli.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;

/**
 * The files that {@code -r} works on. They are all found before any is written, so no output is
 * taken for an input. Under a folder, links, pipes and devices are left alone.
 */
public final class Tree {
  private static final Pattern COMPRESSED =
      Pattern.compile(
          "(?is).*\\.(dpl|t?gz|t?xz|bz[23]|tbz2?|t?zst|t?lz|lz4|lzma|lzo|br|z|zip|7z|rar|zpaq)");

  private final boolean compressing;
  private final DictionaryGuard guard;
  private final Shell shell;

  /** By real path, since operands may overlap. */
  private final Map<Path, String> files = new LinkedHashMap<>();

  private int status = ExitStatus.SUCCESS;

  /** Starts to collect the files that are not yet compressed, or else those that deplump made. */
  public Tree(boolean compressing, DictionaryGuard guard, Shell shell) {
    this.compressing = compressing;
    this.guard = guard;
    this.shell = shell;
  }

  /** Returns a folder's entries by name, so that nothing depends on the file system's order. */
  public static List<Path> entries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /**
   * Adds operands, reports what cannot be read, and returns the exit status so far.
   *
   * @param sifted whether a file that is itself an operand is skipped as one under a folder is,
   *     which lets {@code deplump -r *} run again
   */
  public int addAll(List<String> operands, boolean sifted) {
    int ofOperands = shell.forEach(operands, name -> addOperand(name, sifted));
    return Math.max(ofOperands, status);
  }

  public List<String> files() {
    return List.copyOf(files.values());
  }

  private void addOperand(String name, boolean sifted) throws IOException {
    Path path = FileNames.toPath(name);
    if (name.equals(FileNames.STANDARD)) {
      files.put(path, name);
    } else if (!Files.isDirectory(path)) {
      if (!sifted || !Files.isRegularFile(path) || isWanted(path)) {
        files.putIfAbsent(Files.exists(path, NOFOLLOW_LINKS) ? place(path) : path, name);
      }
    } else if (Files.isSymbolicLink(path) && !name.endsWith("/")) {
      shell.tell(name + ": skipped, as it is a link to a folder; " + name + "/ follows it");
    } else {
      addFolder(path);
    }
  }

  private void addFolder(Path folder) {
    try {
      for (Path entry : entries(folder)) {
        addEntry(entry);
      }
    } catch (IOException e) {
      status = shell.report(Failure.of(folder.toString(), e));
    }
  }

  private void addEntry(Path entry) throws IOException {
    BasicFileAttributes kind;
    try {
      kind = Files.readAttributes(entry, BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      return; // Rotated away since the folder was listed.
    }
    if (kind.isDirectory()) {
      addFolder(entry);
    } else if (kind.isRegularFile() && isWanted(entry)) {
      files.putIfAbsent(place(entry), entry.toString());
    }
  }

  private boolean isWanted(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    return compressing
        ? !COMPRESSED.matcher(name).matches() && !StagedFile.isTemporary(name) && !guard.holds(file)
        : FileNames.hasSuffix(name);
  }

  /** Returns the one path that a folder's entry has, however it was reached. */
  private static Path place(Path entry) throws IOException {
    return entry.resolveSibling(".").toRealPath().resolve(entry.getFileName());
  }
}
