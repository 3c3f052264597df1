package org.deplump;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.deplump.dictionary.Primer;
import org.deplump.format.DictionaryFile;
import org.deplump.format.Refusal;

/**
 * Samples of a kind of data, which a model learns from before it sees the input. Make one with a
 * {@link DictionaryTrainer}, and use it through {@link DeplumpOptions#withDictionary}. What is
 * compressed with a dictionary cannot be restored without it.
 *
 * <p>A dictionary suits every model, and is immutable, so threads may share it. Load it once: the
 * first use of each level primes a model, which this object keeps for later uses.
 */
public final class DeplumpDictionary {
  private final DictionaryFile file;
  private final Primer primer;

  DeplumpDictionary(DictionaryFile file) {
    this.file = file;
    this.primer = new Primer(file.id(), file.samples());
  }

  /**
   * Reads a dictionary file.
   *
   * @param file what {@code deplump train} or {@link #toByteArray} made; it may be a pipe
   * @return the dictionary
   * @throws IOException a {@link DeplumpException} if it is not a sound dictionary file
   */
  public static DeplumpDictionary read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    }
  }

  /**
   * Reads a dictionary file from a stream.
   *
   * @param in read to its end, and left open
   * @return the dictionary
   * @throws IOException a {@link DeplumpException} if it is not a sound dictionary file
   */
  public static DeplumpDictionary read(InputStream in) throws IOException {
    try {
      return new DeplumpDictionary(DictionaryFile.read(buffered(in)));
    } catch (Refusal refusal) {
      throw DeplumpException.of(refusal);
    }
  }

  /** {@return the dictionary file, in a new array} */
  public byte[] toByteArray() {
    return file.toBytes();
  }

  /** {@return the length of the dictionary file in bytes, at most 4 MiB} */
  public int size() {
    return file.size();
  }

  /** {@return the number by which compressed data names the dictionary, taken from its content} */
  public int id() {
    return file.id();
  }

  /** Returns the id as messages show it: eight hexadecimal digits. */
  @Override
  public String toString() {
    return HexFormat.of().toHexDigits(id());
  }

  Primer primer() {
    return primer;
  }

  /** Never asks the source what is available, which a file's stream on a pipe fails to answer. */
  private static InputStream buffered(InputStream source) {
    return new BufferedInputStream(
        new FilterInputStream(source) {
          @Override
          public int available() {
            return 0;
          }
        });
  }
}
