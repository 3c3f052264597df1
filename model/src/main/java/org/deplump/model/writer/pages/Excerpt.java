package org.deplump.model.writer.pages;

/**
 * A block's bytes with some on either side, so that its first and last lines can be cut whole.
 *
 * @param position that of the text's first byte in the segment
 */
@SuppressWarnings("ArrayRecordComponent") // Only carried, never compared.
public record Excerpt(byte[] text, int from, int to, int position) {}
