/**
 * Model kind 2, which mixes each bit's odds from many contexts. Only kept: it codes {@code
 * best-1.0} and the records of {@code best}. {@code MixingModel} runs the rest, and {@code
 * bytes.best} is its successor.
 */
package org.deplump.model.format.records.mixing;
