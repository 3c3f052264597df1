package org.deplump.bench.chart;

/**
 * One compressor's place on the chart. Speeds are in MB of original data a second, or NaN for one
 * whose size was only recorded.
 *
 * @param ours whether to make it stand out
 */
public record Mark(
    String name, boolean ours, double size, double compressSpeed, double restoreSpeed) {
  boolean isTimed() {
    return !Double.isNaN(compressSpeed);
  }
}
