/**
 * What the comparison models share: exact counts, limits, and the coding of a distribution. Files
 * of kinds 16 to 20 depend on it, down to the moment at which a model is full.
 */
package org.deplump.model.format.comparison.textbook;
