package org.deplump;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.deplump.dictionary.SamplePool;
import org.deplump.dictionary.Selection;
import org.deplump.format.DictionaryFile;
import org.deplump.model.PinnedLevel;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.format.core.Recipe;

/**
 * Builds a {@link DeplumpDictionary} from samples that resemble the data to come. Not safe for use
 * by several threads.
 *
 * <p>It takes any amount of input in bounded memory, by keeping a random draw of at most 6 MiB. If
 * the samples exceed the size, it chooses those that cover the most widely shared substrings,
 * unless a random choice does better on samples that it holds out. A sample longer than a sixteenth
 * of the size counts as several, and an empty one as none.
 *
 * <p>Within a release, the same samples in the same order give the same dictionary. Keep the
 * dictionary itself all the same, since another release may choose differently.
 */
public final class DictionaryTrainer {
  /** A size that suits most data, in bytes: 110 KiB. */
  public static final int DEFAULT_SIZE = 110 << 10;

  private static final int MIN_SIZE = 256;

  /** A larger pool finds rarer substrings, and takes more time and memory. */
  private static final int POOL_PER_BYTE = 20;

  private static final int MIN_POOL = 1 << 20;
  private static final int MAX_POOL = 6 << 20;

  /** No sample may crowd out the rest. */
  private static final int MIN_SAMPLES = 16;

  private final int size;
  private final int maxSampleLength;
  private final SamplePool pool;

  /**
   * Starts with no samples.
   *
   * @param size the most bytes that the dictionary file may take, from 256 to 4 MiB
   * @throws IllegalArgumentException if {@code size} is out of range
   */
  public DictionaryTrainer(int size) {
    if (size < MIN_SIZE || size > DictionaryFile.MAX_SIZE) {
      throw new IllegalArgumentException(
          "a dictionary's size must be from 256 bytes to 4 MiB, not " + size + " bytes");
    }
    this.size = size;
    this.maxSampleLength = size / MIN_SAMPLES;
    this.pool = new SamplePool(Math.max(MIN_POOL, Math.min(POOL_PER_BYTE * size, MAX_POOL)));
  }

  /**
   * Adds one sample.
   *
   * @param sample a typical message or file, which is copied
   * @return this trainer
   */
  public DictionaryTrainer add(byte[] sample) {
    for (int start = 0, length; start < sample.length; start += length) {
      length = Math.min(maxSampleLength, sample.length - start);
      pool.offer(Arrays.copyOfRange(sample, start, start + length));
    }
    return this;
  }

  /**
   * Adds a stream as one sample.
   *
   * @param sample read to its end, and left open
   * @return this trainer
   * @throws IOException if reading fails
   */
  public DictionaryTrainer add(InputStream sample) throws IOException {
    return read(sample, false);
  }

  /**
   * Adds each line of a stream as a sample. A line keeps its line feed, which shows the model where
   * a message starts; the messages themselves need not have one.
   *
   * @param lines read to its end, and left open
   * @return this trainer
   * @throws IOException if reading fails
   */
  public DictionaryTrainer addLines(InputStream lines) throws IOException {
    return read(lines, true);
  }

  /**
   * Builds a dictionary from the samples so far. More may be added afterwards.
   *
   * @return the dictionary
   * @throws IllegalStateException if there are no samples
   */
  public DeplumpDictionary train() {
    List<byte[]> samples = pool.shuffled();
    if (samples.isEmpty()) {
      throw new IllegalStateException("there are no samples, or all are empty");
    }
    int budget = size - DictionaryFile.FRAME_BYTES;
    // The samples are judged by the model that codes records, where a dictionary matters most.
    Recipe judge = Recipes.of(PinnedLevel.DEFAULT_1_0);
    return new DeplumpDictionary(new DictionaryFile(Selection.choose(samples, budget, judge)));
  }

  private DictionaryTrainer read(InputStream in, boolean byLine) throws IOException {
    byte[] block = new byte[8192];
    byte[] sample = new byte[maxSampleLength];
    int length = 0;
    for (int count; (count = in.read(block)) >= 0; ) {
      for (int i = 0; i < count; i++) {
        sample[length++] = block[i];
        if (length == sample.length || (byLine && block[i] == '\n')) {
          pool.offer(Arrays.copyOf(sample, length));
          length = 0;
        }
      }
    }
    return add(Arrays.copyOf(sample, length));
  }
}
