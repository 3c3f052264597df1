package org.deplump;

/**
 * Whole lines of a file's original, which {@link Deplump#newChannel} can read.
 *
 * @param start the offset of the first byte
 * @param length the count of bytes, at least 1
 */
public record OriginalRange(long start, long length) {}
