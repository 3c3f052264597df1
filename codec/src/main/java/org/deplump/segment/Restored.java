package org.deplump.segment;

import org.deplump.format.Frames;
import org.deplump.format.PlacedChunk;

/**
 * A chunk's original bytes, checked. They may be none.
 *
 * @param fileEnd the file offset after the chunk and its frames
 * @param frames those after the chunk, if they were asked for
 */
@SuppressWarnings("ArrayRecordComponent") // Only carried, never compared.
public record Restored(PlacedChunk placed, byte[] data, long fileEnd, Frames frames) {}
