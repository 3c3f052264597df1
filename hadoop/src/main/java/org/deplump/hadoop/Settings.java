package org.deplump.hadoop;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.BitSet;
import java.util.OptionalInt;
import org.apache.hadoop.conf.Configuration;
import org.deplump.format.Parameters;
import org.deplump.model.Level;
import org.deplump.model.ModelSpec;
import org.deplump.model.TextbookSpec;
import org.deplump.model.catalog.Recipes;
import org.deplump.model.format.core.Recipe;
import org.jspecify.annotations.Nullable;

/** The codec's keys in a Hadoop configuration. Each is parsed only by a stream that needs it. */
final class Settings {
  static final String LEVEL = "io.compression.codec.deplump.level";
  static final String SEGMENT_SIZE = "io.compression.codec.deplump.segment.size";
  static final String MEMORY_LIMIT = "io.compression.codec.deplump.memory.limit";
  static final String VERIFY = "io.compression.codec.deplump.verify";
  static final String INDEX = "io.compression.codec.deplump.index";

  private final Configuration conf;

  Settings(@Nullable Configuration conf) {
    this.conf = conf == null ? new Configuration(/* loadDefaults= */ false) : conf;
  }

  Parameters parameters() throws IOException {
    Recipe recipe = Recipes.of(level());
    long size = size(SEGMENT_SIZE, recipe.defaultSegmentSize());
    if (size < Parameters.MIN_SEGMENT_SIZE || size > Parameters.MAX_SEGMENT_SIZE) {
      throw invalid(SEGMENT_SIZE, "from 64 to 1g");
    }
    return new Parameters(recipe, (int) size, OptionalInt.empty(), isTrue(INDEX));
  }

  MemoryBudget budget() throws IOException {
    if (conf.get(MEMORY_LIMIT) == null) {
      return MemoryBudget.ofHeap(Runtime.getRuntime().maxMemory());
    }
    long limit = size(MEMORY_LIMIT, 0);
    if (limit < 1) {
      throw invalid(MEMORY_LIMIT, "above 0");
    }
    return new MemoryBudget(limit, limit);
  }

  /** Returns the bytes after which a line's delimiter may go on, as far as the job has told it. */
  BitSet withinDelimiter() {
    BitSet bytes = new BitSet();
    bytes.set('\r');
    byte[] delimiter = conf.get("textinputformat.record.delimiter", "").getBytes(UTF_8);
    for (int i = 0; i < delimiter.length - 1; i++) {
      bytes.set(delimiter[i] & 0xFF);
    }
    return bytes;
  }

  boolean verifies() throws IOException {
    return isTrue(VERIFY);
  }

  /** Stricter than Hadoop's own reading, which would take a misspelled "true" for false. */
  private boolean isTrue(String key) throws IOException {
    String value = conf.getTrimmed(key, "false");
    if (!value.matches("(?i)true|false")) {
      throw invalid(key, "true or false");
    }
    return Boolean.parseBoolean(value);
  }

  private ModelSpec level() throws IOException {
    String name = conf.getTrimmed(LEVEL, Level.DEFAULT.toString());
    String expected = "a level such as fast, default, best, default-1.1 or default:memory=64M";
    ModelSpec spec;
    try {
      spec = ModelSpec.parse(name);
    } catch (IllegalArgumentException e) {
      throw invalid(LEVEL, expected);
    }
    if (spec instanceof TextbookSpec) {
      throw invalid(LEVEL, expected);
    }
    return spec;
  }

  private long size(String key, long otherwise) throws IOException {
    try {
      return conf.getLongBytes(key, otherwise);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw invalid(key, "a size such as 4096, 512k, 16m or 1g");
    }
  }

  private IOException invalid(String key, String expected) {
    return new IOException(key + " must be " + expected + ", not '" + conf.get(key) + "'");
  }
}
