/**
 * Codes by the byte. {@code BytePredictor} runs a byte model and lets noise go round it. Today's
 * models are in {@code quick}, for {@code fast} and {@code default}, and in {@code best}. Files of
 * every level, and all records, depend on this package.
 */
package org.deplump.model.bytes;
