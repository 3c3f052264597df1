package org.deplump;

import java.util.Objects;
import java.util.Optional;
import org.deplump.format.Parameters;
import org.deplump.model.Level;
import org.deplump.model.ModelSpec;
import org.deplump.model.catalog.Recipes;
import org.deplump.segment.Limits;
import org.deplump.segment.Models;
import org.jspecify.annotations.Nullable;

/**
 * The settings for writing and reading. Immutable, so threads may share them. Start from {@link
 * #defaults()}; each {@code with} method returns a changed copy.
 *
 * <p>The model, the segment size, the dictionary and the index decide the bytes written, and a
 * reader takes the first two from its input. The threads, the limits and verification never change
 * the bytes.
 */
public final class DeplumpOptions {
  private static final int MODELS_SEGMENT_SIZE = 0;
  private static final DeplumpOptions DEFAULTS = new DeplumpOptions(new Draft());

  private final ModelSpec model;
  private final int segmentSize;
  private final int threads;
  private final long memoryLimit;
  private final long outputLimit;
  private final boolean singleMember;
  private final boolean verification;
  private final boolean limitedWriter;
  private final boolean index;
  private final boolean indexCheck;
  private final @Nullable DeplumpDictionary dictionary;

  private DeplumpOptions(Draft draft) {
    model = draft.model;
    segmentSize = draft.segmentSize;
    threads = draft.threads;
    memoryLimit = draft.memoryLimit;
    outputLimit = draft.outputLimit;
    singleMember = draft.singleMember;
    verification = draft.verification;
    limitedWriter = draft.limitedWriter;
    index = draft.index;
    indexCheck = draft.indexCheck;
    dictionary = draft.dictionary;
  }

  /**
   * Returns the default options.
   *
   * @return the default level with its own segment size, one thread, a memory limit of 2 GiB, no
   *     output limit, no dictionary, no index, no verification, and reading through all members
   */
  public static DeplumpOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Chooses the model to write with.
   *
   * @param model a {@link Level}, a {@link org.deplump.model.PinnedLevel}, or any other spec
   * @return the changed copy
   */
  public DeplumpOptions withModel(ModelSpec model) {
    Objects.requireNonNull(model, "model");
    Draft draft = draft();
    draft.model = model;
    return new DeplumpOptions(draft);
  }

  /**
   * Sets how much input a model sees before a fresh one starts. Smaller segments take less memory,
   * give threads and seeks more places to start and lose less to damage, but compress worse.
   *
   * @param bytes from 64 to 2<sup>30</sup>
   * @return the changed copy
   * @throws IllegalArgumentException if {@code bytes} is out of range
   */
  public DeplumpOptions withSegmentSize(int bytes) {
    if (bytes < Parameters.MIN_SEGMENT_SIZE || bytes > Parameters.MAX_SEGMENT_SIZE) {
      throw new IllegalArgumentException(
          "the segment size must be from 64 bytes to 1 GiB, not " + bytes + " bytes");
    }
    Draft draft = draft();
    draft.segmentSize = bytes;
    return new DeplumpOptions(draft);
  }

  /**
   * Sets how many segments a stream may work on at once. It works on fewer when the memory limit or
   * the JVM's largest heap would not hold them. With 1, it starts no thread.
   *
   * @param threads at least 1
   * @return the changed copy
   * @throws IllegalArgumentException if {@code threads} is below 1
   */
  public DeplumpOptions withThreads(int threads) {
    requireAtLeast(1, threads, "the number of threads");
    Draft draft = draft();
    draft.threads = threads;
    return new DeplumpOptions(draft);
  }

  /**
   * Limits the heap that a stream takes. Memory is counted as the tables grow, and a reader throws
   * {@link MemoryLimitException} in place of the growth that would pass the limit. A writer runs
   * fewer threads, and refuses data only if it is {@linkplain #withLimitedWriter limited} too. Both
   * throw that exception when the JVM's heap has no room.
   *
   * @param bytes at least 1; {@link Long#MAX_VALUE} for no limit
   * @return the changed copy
   * @throws IllegalArgumentException if {@code bytes} is below 1
   */
  public DeplumpOptions withMemoryLimit(long bytes) {
    requireAtLeast(1, bytes, "the memory limit");
    Draft draft = draft();
    draft.memoryLimit = bytes;
    return new DeplumpOptions(draft);
  }

  /**
   * Holds a writer to the memory limit, as a reader always is. What it writes can then be read
   * within the same limit.
   *
   * @param limitedWriter true to fail with a {@link MemoryLimitException}, and never end the
   *     member, in place of passing the limit
   * @return the changed copy
   */
  public DeplumpOptions withLimitedWriter(boolean limitedWriter) {
    Draft draft = draft();
    draft.limitedWriter = limitedWriter;
    return new DeplumpOptions(draft);
  }

  /**
   * Limits what a reader restores. It throws {@link OutputLimitException} in place of decoding the
   * chunk that would pass the limit.
   *
   * @param bytes at least 0; {@link Long#MAX_VALUE} for no limit
   * @return the changed copy
   * @throws IllegalArgumentException if {@code bytes} is negative
   */
  public DeplumpOptions withOutputLimit(long bytes) {
    requireAtLeast(0, bytes, "the output limit");
    Draft draft = draft();
    draft.outputLimit = bytes;
    return new DeplumpOptions(draft);
  }

  /**
   * Makes an input stream end after the first member, with its source at the very next byte.
   *
   * @param singleMember false to read concatenated members as one
   * @return the changed copy
   */
  public DeplumpOptions withSingleMember(boolean singleMember) {
    Draft draft = draft();
    draft.singleMember = singleMember;
    return new DeplumpOptions(draft);
  }

  /**
   * Makes a writer restore its own output, and compare that with its input. If they differ, it
   * throws {@link VerificationException} and never ends the member. It doubles the work.
   *
   * <p>With several threads and memory for two models, half of the threads check each chunk before
   * the sink gets it. Otherwise no thread starts and one model is alive at a time: a segment is
   * checked by the call that ends it. Until then its compressed bytes are kept, and those that the
   * memory limit has no room for, beyond 1 MiB, wait in a private file in {@code java.io.tmpdir}.
   *
   * @param verification true to check what is written
   * @return the changed copy
   */
  public DeplumpOptions withVerification(boolean verification) {
    Draft draft = draft();
    draft.verification = verification;
    return new DeplumpOptions(draft);
  }

  /**
   * Makes every segment's model, and every record's, start from a dictionary. A reader uses it for
   * the input that names it, and throws {@link DictionaryException} for input that names another.
   * The dictionary and its primed model count towards the memory limit.
   *
   * @param dictionary the dictionary
   * @return the changed copy
   */
  public DeplumpOptions withDictionary(DeplumpDictionary dictionary) {
    Objects.requireNonNull(dictionary, "dictionary");
    Draft draft = draft();
    draft.dictionary = dictionary;
    return new DeplumpOptions(draft);
  }

  /**
   * Makes a writer add an index: each segment's count of lines, span of time and filter of its
   * text. It adds about an eighth to a log's compressed size. Releases before 1.3 refuse the file.
   *
   * @param index true to let {@link Deplump#rangesHolding} and its like rule segments out
   * @return the changed copy
   */
  public DeplumpOptions withIndex(boolean index) {
    Draft draft = draft();
    draft.index = index;
    return new DeplumpOptions(draft);
  }

  /**
   * Makes an input stream compare any index with the content. Otherwise it passes over the index,
   * and damage there does not keep it from the data.
   *
   * @param indexCheck true to throw a {@link DamagedInputException} where they disagree
   * @return the changed copy
   */
  public DeplumpOptions withIndexCheck(boolean indexCheck) {
    Draft draft = draft();
    draft.indexCheck = indexCheck;
    return new DeplumpOptions(draft);
  }

  /** {@return whether a writer adds an index} */
  public boolean index() {
    return index;
  }

  /** {@return whether an input stream compares an index with the content} */
  public boolean indexCheck() {
    return indexCheck;
  }

  /** {@return the dictionary, if there is one} */
  public Optional<DeplumpDictionary> dictionary() {
    return Optional.ofNullable(dictionary);
  }

  /** {@return the model to write with} */
  public ModelSpec model() {
    return model;
  }

  /** {@return the segment size in bytes: the one that was set, or else the model's own} */
  public int segmentSize() {
    return segmentSize == MODELS_SEGMENT_SIZE
        ? Recipes.of(model).defaultSegmentSize()
        : segmentSize;
  }

  /** {@return the most segments that a stream works on at once} */
  public int threads() {
    return threads;
  }

  /** {@return the most heap that a stream may take, in bytes} */
  public long memoryLimit() {
    return memoryLimit;
  }

  /** {@return whether a writer fails in place of passing the memory limit} */
  public boolean limitedWriter() {
    return limitedWriter;
  }

  /** {@return the most bytes that a reader may restore} */
  public long outputLimit() {
    return outputLimit;
  }

  /** {@return whether an input stream ends after the first member} */
  public boolean singleMember() {
    return singleMember;
  }

  /** {@return whether a writer checks that its output restores} */
  public boolean verification() {
    return verification;
  }

  /**
   * Returns a bound on the heap that one thread takes to write an input, or to read it back.
   *
   * @param inputBytes the input's length, or {@link Long#MAX_VALUE} if it is not known
   * @return bytes of heap, whatever the content
   * @throws IllegalArgumentException if {@code inputBytes} is negative
   */
  public long memoryNeeded(long inputBytes) {
    requireAtLeast(0, inputBytes, "the input's length");
    return models().memoryToWrite(parameters(), Math.min(inputBytes, segmentSize()));
  }

  Models models() {
    return dictionary == null ? Models.UNPRIMED : new Models(dictionary.primer());
  }

  Parameters parameters() {
    return new Parameters(Recipes.of(model), segmentSize(), models().dictionaryId(), index);
  }

  Limits newLimits() {
    return new Limits(models(), memoryLimit, outputLimit);
  }

  private Draft draft() {
    Draft draft = new Draft();
    draft.model = model;
    draft.segmentSize = segmentSize;
    draft.threads = threads;
    draft.memoryLimit = memoryLimit;
    draft.outputLimit = outputLimit;
    draft.singleMember = singleMember;
    draft.verification = verification;
    draft.limitedWriter = limitedWriter;
    draft.index = index;
    draft.indexCheck = indexCheck;
    draft.dictionary = dictionary;
    return draft;
  }

  private static void requireAtLeast(long least, long value, String name) {
    if (value < least) {
      throw new IllegalArgumentException(name + " must be at least " + least + ", not " + value);
    }
  }

  /** The settings while one of them is being changed. A new one has the defaults. */
  private static final class Draft {
    ModelSpec model = Level.DEFAULT;
    int segmentSize = MODELS_SEGMENT_SIZE;
    int threads = 1;
    long memoryLimit = 2L << 30;
    long outputLimit = Long.MAX_VALUE;
    boolean singleMember;
    boolean verification;
    boolean limitedWriter;
    boolean index;
    boolean indexCheck;
    @Nullable DeplumpDictionary dictionary;
  }
}
