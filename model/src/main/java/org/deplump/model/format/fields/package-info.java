/**
 * Codes logs, JSON and tables by the field. Files of model kinds 3 and 4 depend on it.
 *
 * <pre>
 * FieldModel       asks a FieldSource for a field, and a ColumnTracker name its Column
 * TokenCoder       takes each token down these steps, until one fits; a column of
 *                  numbers tries the ShapeCoder second:
 *   RunModel         a repeat, or a first guess, that is all but sure
 *   GuessCoder       the column's Palette, or Guesses from the TokenHistory and TokenMatchModel
 *   KnownTokenCoder  any other token that is already known
 *   ShapeCoder       a number's Shape; NumberCoder and DigitCoder then code its digits
 *   NewTokenCoder    new text, by the byte model
 * ColumnLearner    lets the column learn from the token
 * </pre>
 */
package org.deplump.model.format.fields;
