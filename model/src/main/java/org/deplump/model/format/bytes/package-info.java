/**
 * Codes by the byte. {@code BytePredictor} runs a byte model and lets noise go round it, and {@code
 * RewoundModel} primes one. Today's models are in {@code quick}, for {@code fast} and {@code
 * default}, and in {@code best}. Current; every level's kind, and all records, depend on it.
 *
 * <p>A reader must come to the writer's state whether it decodes a block or learns it silently. So
 * a {@code symbol} or {@code yes} argument, which in a decoder is garbage, is only offered to the
 * coder: no field takes a value from it until the coder has returned the true one.
 *
 * <p>Coding a byte makes no object, though a table may grow; {@code memoryNeeded} counts on that. A
 * step with several results therefore leaves them in its own object, which alone writes them. Such
 * scratch fields are set before they are read, or are zero between bytes, so {@code resetTo} leaves
 * them out.
 */
package org.deplump.model.format.bytes;
