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
import java.util.stream.Stream;
import org.deplump.cli.shell.ExitStatus;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;

/**
 * The files that {@code -r} works on. They are all found before any is written, so no output is
 * taken for an input. Under a folder, links, pipes and devices are left alone.
 */
public final class Tree {
  /** Tells the regular files that there is work to do on. */
  public interface Choice {
    boolean wants(Path file) throws IOException;
  }

  private final Choice choice;
  private final Selection selection;
  private final DictionaryGuard guard;
  private final Shell shell;

  /** By real path, since operands may overlap. */
  private final Map<Path, String> files = new LinkedHashMap<>();

  private int status = ExitStatus.SUCCESS;

  public Tree(Choice choice, Selection selection, DictionaryGuard guard, Shell shell) {
    this.choice = choice;
    this.selection = selection;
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
    } else if (!selection.admits(path)) {
      return;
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
      entries(folder).forEach(this::addEntry);
    } catch (IOException e) {
      status = shell.report(Failure.of(folder.toString(), e));
    }
  }

  private void addEntry(Path entry) {
    try {
      BasicFileAttributes kind =
          Files.readAttributes(entry, BasicFileAttributes.class, NOFOLLOW_LINKS);
      if (kind.isDirectory() && selection.admits(entry)) {
        addFolder(entry);
      } else if (kind.isRegularFile() && selection.admits(entry) && isWanted(entry)) {
        files.putIfAbsent(place(entry), entry.toString());
      }
    } catch (NoSuchFileException e) {
      // Rotated away since the folder was listed.
    } catch (IOException e) {
      status = shell.report(Failure.of(entry.toString(), e));
    }
  }

  private boolean isWanted(Path file) throws IOException {
    return !StagedFile.isTemporary(String.valueOf(file.getFileName()))
        && !guard.holds(file)
        && isChosen(file);
  }

  private boolean isChosen(Path file) {
    try {
      return choice.wants(file);
    } catch (IOException e) {
      return true; // The work reports it.
    }
  }

  /** Returns the one path that a folder's entry has, however it was reached. */
  private static Path place(Path entry) throws IOException {
    return entry.resolveSibling(".").toRealPath().resolve(entry.getFileName());
  }
}
