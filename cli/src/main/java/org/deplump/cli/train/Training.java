package org.deplump.cli.train;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import org.deplump.DeplumpDictionary;
import org.deplump.DeplumpOptions;
import org.deplump.DictionaryTrainer;
import org.deplump.cli.file.DictionaryGuard;
import org.deplump.cli.file.FileNames;
import org.deplump.cli.file.Input;
import org.deplump.cli.file.Output;
import org.deplump.cli.file.Output.Audience;
import org.deplump.cli.file.OutputKind;
import org.deplump.cli.file.Tree;
import org.deplump.cli.original.Original;
import org.deplump.cli.shell.Failure;
import org.deplump.cli.shell.Shell;

/**
 * Feeds the originals of files to a trainer, and writes its dictionary only if all could be read.
 *
 * @param reading for samples that are compressed
 */
public record Training(
    DictionaryTrainer trainer, boolean lines, DeplumpOptions reading, String out, Shell shell) {
  public DeplumpDictionary run(List<String> samples, boolean force, DictionaryGuard old)
      throws IOException {
    old.spare(out);
    // Opened first, to fail early. In a folder of samples it is an empty one, which is ignored.
    try (Output output = OutputKind.DICTIONARY.open(out, force, shell)) {
      if (output.audience() == Audience.PERSON) {
        throw new Failure(output.name(), "a dictionary is not written to a terminal");
      }
      old.conceal(output);
      for (String sample : samples) {
        addOperand(sample, output);
      }
      DeplumpDictionary dictionary = train();
      output.write(dictionary.toByteArray());
      output.commit();
      return dictionary;
    }
  }

  private DeplumpDictionary train() throws Failure {
    try {
      return trainer.train();
    } catch (IllegalStateException e) {
      throw new Failure(out, "not written: " + e.getMessage());
    }
  }

  private void addOperand(String name, Output output) throws IOException {
    if (name.equals(FileNames.STANDARD)) {
      try (Input input = Input.open(name, shell)) {
        add(input, output);
      }
    } else {
      addTree(FileNames.toPath(name), output);
    }
  }

  /** Goes by name, so that the dictionary does not depend on the file system's order. */
  private void addTree(Path path, Output output) throws Failure {
    try {
      if (!Files.isDirectory(path)) {
        addFile(path, output);
        return;
      }
      output.noMoreOpenThan(path);
      for (Path entry : Tree.entries(path)) {
        if (isSampled(entry)) {
          addTree(entry, output);
        }
      }
    } catch (IOException e) {
      throw Failure.of(path.toString(), e);
    }
  }

  /** A link to a folder could lead in a circle, and a pipe could wait for ever. */
  private static boolean isSampled(Path entry) throws Failure {
    try {
      // Unlike Files.isDirectory, this does not take an entry that is out of reach for neither.
      BasicFileAttributes own =
          Files.readAttributes(entry, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return own.isDirectory() || own.isRegularFile() || Files.isRegularFile(entry);
    } catch (IOException e) {
      throw Failure.of(entry.toString(), e);
    }
  }

  private void addFile(Path file, Output output) throws IOException {
    Path target = FileNames.toPath(out);
    if (!out.equals(FileNames.STANDARD) && Files.exists(target) && Files.isSameFile(file, target)) {
      throw new Failure(out, "is one of the samples");
    }
    try (Input in = Input.open(file.toString(), file)) {
      add(in, output);
    }
  }

  private void add(Input input, Output output) throws IOException {
    output.noMoreOpenThan(input);
    try (InputStream sample = Original.of(input, reading)) {
      if (lines) {
        trainer.addLines(sample);
      } else {
        trainer.add(sample);
      }
    }
  }
}
