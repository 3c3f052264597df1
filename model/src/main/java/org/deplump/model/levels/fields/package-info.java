/**
 * Codes logs, JSON and tables by the field. Files of model kind 3 depend on it.
 *
 * <pre>
 * FieldModel   cuts a field, and has Columns say where in the line it stands
 * TokenCoder   takes each token down these steps, until one fits:
 *   Guesser      the column's Palette, or Guesses from the Trail of earlier tokens
 *   Picker       a token that is already known
 *   ShapeCoder   a number's shape, then by NumberCoder its digits, given Estimates
 *   Spelling     new text, by the byte model
 * Tutor        lets the column learn from the token
 * </pre>
 */
package org.deplump.model.levels.fields;
