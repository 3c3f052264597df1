/**
 * Codes logs, JSON and tables by the field. Files of model kind 3 depend on it.
 *
 * <pre>
 * FieldModel   cuts a field, and has ColumnTracker say where in the line it stands
 * TokenCoder   takes each token down these steps, until one fits:
 *   GuessCoder      the column's Palette, or Guesses from the TokenHistory of earlier tokens
 *   KnownTokenCoder       a token that is already known
 *   ShapeCoder   a number's shape, then by NumberCoder its digits, given Estimates
 *   NewTokenCoder     new text, by the byte model
 * ColumnLearner        lets the column learn from the token
 * </pre>
 */
package org.deplump.model.fields;
