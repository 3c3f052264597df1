/**
 * PPM and Kneser-Ney, as the textbooks define them. Files of kinds 18 to 20 depend on every bit
 * that they predict.
 */
package org.deplump.model.format.comparison.ngram;
