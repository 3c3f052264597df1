package org.deplump.hadoop.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;

/**
 * A job that, given PLAIN PACKED OUT, times the reading of PACKED and the compressing of PLAIN into
 * OUT. It prints both rates in MB of original data a second, as medians of interleaved rounds.
 */
public final class Rates {
  private static final String PARTITION_BYTES = "spark.sql.files.maxPartitionBytes";
  private static final int ROUNDS = 3;

  private Rates() {}

  public static void main(String[] args) throws IOException {
    long bytes = Files.size(Path.of(args[0]));
    long packedBytes = Files.size(Path.of(args[1]));
    try (SparkSession spark = SparkSession.builder().getOrCreate()) {
      Runnable read = () -> read(spark, args[1], packedBytes);
      Runnable write = () -> write(spark, args[0], bytes, args[2]);
      // Both ways need warming: code that was compiled for a reader is compiled again for a writer.
      read.run();
      write.run();
      double[] reading = new double[ROUNDS];
      double[] writing = new double[ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        reading[round] = rate(bytes, read);
        writing[round] = rate(bytes, write);
      }
      System.out.printf(Locale.ROOT, "%.3f %.3f%n", median(reading), median(writing));
    }
  }

  private static void read(SparkSession spark, String packed, long packedBytes) {
    // Small enough for each of a few segments to get a task of its own.
    spark.conf().set(PARTITION_BYTES, packedBytes / 16 + 1);
    spark.read().text(packed).count();
  }

  private static void write(SparkSession spark, String plain, long bytes, String out) {
    spark.conf().set(PARTITION_BYTES, bytes / 2 + 1);
    spark
        .read()
        .text(plain)
        .write()
        .mode(SaveMode.Overwrite)
        .option("compression", Copies.CODEC)
        .text(out);
  }

  private static double rate(long bytes, Runnable work) {
    long start = System.nanoTime();
    work.run();
    return 1e3 * bytes / (System.nanoTime() - start);
  }

  private static double median(double[] rates) {
    Arrays.sort(rates);
    return rates[rates.length / 2];
  }
}
