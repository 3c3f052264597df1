/**
 * Counts the samples that hold each substring, for the dictionary trainer. No model kind depends on
 * it, so it may change freely.
 */
package org.deplump.model.trainer;
