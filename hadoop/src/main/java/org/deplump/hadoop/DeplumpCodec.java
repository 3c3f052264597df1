package org.deplump.hadoop;

import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configurable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Seekable;
import org.apache.hadoop.io.compress.CompressionInputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes {@code .dpl} files for Hadoop and Spark, and lets a task start at any segment.
 *
 * <p>Each new stream takes these keys from the configuration. A size is a number of bytes, which
 * may end in {@code k}, {@code m} or {@code g}.
 *
 * <dl>
 *   <dt>{@code io.compression.codec.deplump.level}
 *   <dd>For writing: {@code fast}, {@code default} or {@code best}; or one of these with {@code
 *       -1.0} or {@code -1.1} after it, for files that such a release reads.
 *   <dt>{@code io.compression.codec.deplump.segment.size}
 *   <dd>For writing: from 64 bytes to 1 GiB, by default the level's own.
 *   <dt>{@code io.compression.codec.deplump.memory.limit}
 *   <dd>The heap that the models of all streams in a JVM share, by default 60% of its largest heap.
 *       A stream waits while others use it, and fails if one segment alone may need more; by
 *       default, more than seven eighths of the heap.
 * </dl>
 *
 * <p>Damaged input, or a failure to write, gives an {@link IOException} that names the cause. When
 * sound input cannot be read, for want of memory, a dictionary, a later release or a valid setting,
 * that exception comes within an {@link IOError}, so that Spark cannot skip the file as corrupt.
 *
 * <p>Every byte has passed its checksum before it is returned. An input of no bytes is empty.
 * Threads may share the codec, but not a stream.
 */
public final class DeplumpCodec implements SplittableCompressionCodec, Configurable {
  private @Nullable Configuration conf;

  /** Makes a codec that uses the default settings until it is given a configuration. */
  public DeplumpCodec() {}

  @Override
  public void setConf(@Nullable Configuration conf) {
    this.conf = conf;
  }

  @Override
  public @Nullable Configuration getConf() {
    return conf;
  }

  /** {@return {@code .dpl}} */
  @Override
  public String getDefaultExtension() {
    return ".dpl";
  }

  /**
   * Starts a stream that writes a segment at a time. As with Hadoop's own codecs, a flush reaches
   * only the sink, and the data is complete after {@code finish} or {@code close}.
   */
  @Override
  public CompressionOutputStream createOutputStream(OutputStream out) throws IOException {
    Settings settings = new Settings(conf);
    return new MemberOutput(out, settings.parameters(), settings.budget(), settings.verifies());
  }

  /** As {@link #createOutputStream(OutputStream)}; the compressor is ignored. */
  @Override
  public CompressionOutputStream createOutputStream(
      OutputStream out, @Nullable Compressor compressor) throws IOException {
    return createOutputStream(out);
  }

  /** Starts a stream that reads all members, from the source's present position on. */
  @Override
  public CompressionInputStream createInputStream(InputStream in) throws IOException {
    return new WholeInput(in, budgetToRead());
  }

  /** As {@link #createInputStream(InputStream)}; the decompressor is ignored. */
  @Override
  public CompressionInputStream createInputStream(
      InputStream in, @Nullable Decompressor decompressor) throws IOException {
    return createInputStream(in);
  }

  /**
   * Starts a stream at the first segment in {@code [start, end)} of a {@link Seekable} source. It
   * reads on past {@code end}, and its position tells a record reader when to stop. In either mode
   * no read has bytes of two splits; the decompressor is ignored.
   */
  @Override
  public SplitCompressionInputStream createInputStream(
      InputStream in, @Nullable Decompressor decompressor, long start, long end, READ_MODE readMode)
      throws IOException {
    if (!(in instanceof Seekable)) {
      throw new IOException("a split needs a Seekable source, not a " + in.getClass().getName());
    }
    return new SplitInput(in, start, end, budgetToRead(), new Settings(conf).withinDelimiter());
  }

  /** A bad setting is no fault of the file; see {@link ReadFailure}. */
  private MemoryBudget budgetToRead() {
    try {
      return new Settings(conf).budget();
    } catch (IOException e) {
      throw new IOError(e);
    }
  }

  /** {@return the class of what {@link #createCompressor} returns} */
  @Override
  public Class<? extends Compressor> getCompressorType() {
    return Placeholder.class;
  }

  /** {@return an object for Hadoop's pool, which holds nothing and cannot compress} */
  @Override
  public Compressor createCompressor() {
    return new Placeholder();
  }

  /** {@return the class of what {@link #createDecompressor} returns} */
  @Override
  public Class<? extends Decompressor> getDecompressorType() {
    return Placeholder.class;
  }

  /** {@return an object for Hadoop's pool, which holds nothing and cannot decompress} */
  @Override
  public Decompressor createDecompressor() {
    return new Placeholder();
  }
}
