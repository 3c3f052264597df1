package org.deplump.cli.batch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.deplump.cli.convert.Compression;
import org.deplump.cli.convert.Conversion;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Folders;
import org.deplump.cli.file.Tree;
import org.deplump.cli.file.Tree.Entry;
import org.deplump.cli.job.Placement;
import org.deplump.cli.report.Reporter;
import org.deplump.cli.rights.Metadata;
import org.deplump.cli.rights.Rights;
import org.deplump.cli.shell.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Puts outputs under another folder, where {@code cp -r} would put their inputs. It makes the
 * folders as the walk meets them, each as private as its original.
 */
final class Mirror implements Tree.Choice, Placement {
  private final Path root;
  private final Path placeOfRoot;
  private final int operands;
  private final Conversion conversion;
  private final Reporter reporter;

  /** The mirror of each folder, by its place. */
  private final Map<Path, Path> mirrors = new HashMap<>();

  private final Map<String, Path> outputFolders = new HashMap<>();

  Mirror(Path root, int operands, Conversion conversion, Reporter reporter) throws IOException {
    this.root = root;
    this.placeOfRoot = root.toRealPath();
    this.operands = operands;
    this.conversion = conversion;
    this.reporter = reporter;
  }

  /** Returns the folder that the user named, and makes it and its parents if they are missing. */
  static Path createRoot(String name) throws Failure {
    Path root = FileNames.toPath(name.replaceFirst("(?<=[^/])/+$", ""));
    Path step = root.getRoot();
    try {
      for (Path part : root) {
        step = step == null ? part : step.resolve(part);
        if (!Files.isDirectory(step)) {
          Folders.syncNameOf(Files.createDirectories(step));
        }
      }
      return root;
    } catch (FileAlreadyExistsException e) {
      throw new Failure(name, "Not a directory");
    } catch (IOException e) {
      throw Failure.of(name, e);
    }
  }

  /** An archive must lack no file, even one that will not shrink. */
  @Override
  public boolean wants(Path file) throws IOException {
    return conversion instanceof Compression || conversion.wants(file);
  }

  @Override
  public boolean enters(Entry folder) throws IOException {
    Path mirror = mirrorOf(folder);
    if (Files.isDirectory(mirror) && mirror.toRealPath().equals(folder.place())) {
      throw new Failure(
          folder.path().toString(), "would be its own mirror; leave out --output-dir");
    }
    if (folder.place().equals(placeOfRoot)) {
      if (folder.parent() == null && operands == 1) {
        throw new Failure(folder.path().toString(), "is the output folder; name another");
      }
      // Among several operands, a glob has matched it.
      return false;
    }
    if (!mirror.equals(root)) {
      create(mirror, folder.path());
    }
    mirrors.put(folder.place(), mirror);
    return true;
  }

  private Path mirrorOf(Entry folder) {
    Entry parent = folder.parent();
    Path name = folder.path().getFileName();
    boolean nameless = name == null || name.toString().equals(".") || name.toString().equals("..");
    Path above = parent == null ? root : mirrorAt(parent);
    return nameless ? above : above.resolve(name);
  }

  private Path mirrorAt(Entry entered) {
    return Objects.requireNonNull(mirrors.get(entered.place()));
  }

  private static void create(Path mirror, Path original) throws IOException {
    Metadata metadata = new Metadata(Rights.of(original));
    try {
      metadata.createFolder(mirror);
      Folders.syncNameOf(mirror);
    } catch (FileAlreadyExistsException e) {
      // The user did not choose this name, so it must not lead anywhere else.
      if (!Files.isDirectory(mirror, NOFOLLOW_LINKS)) {
        throw new Failure(mirror.toString(), "is not a folder, so " + original + " is left out");
      }
    } catch (IOException e) {
      throw Failure.of(mirror.toString(), e);
    }
  }

  @Override
  public void taken(String name, @Nullable Entry folder) {
    outputFolders.put(name, folder == null ? root : mirrorAt(folder));
  }

  @Override
  public void passedOver(Path entry, String cause) {
    reporter.warn(entry.toString(), "left out, as it " + cause);
  }

  @Override
  public String outputOf(String in, Conversion conversion) throws Failure {
    Path folder = Objects.requireNonNull(outputFolders.get(in));
    if (conversion instanceof Compression) {
      // Even x.dpl gains a suffix, so that restoring the mirror gives back the very tree.
      return folder.resolve(FileNames.toPath(in).getFileName()) + FileNames.SUFFIX;
    }
    return new Placement.Into(folder).outputOf(in, conversion);
  }
}
