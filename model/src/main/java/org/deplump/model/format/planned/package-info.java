/**
 * The planned route of kind 5: the writer says how each column is guessed and estimated, and the
 * reader only follows. The manual's format.md specifies it.
 *
 * <pre>
 * PlannedReader    walks from field to field, and writes each token straight to the output
 * PlannedModel     what both sides hold: the Tokens, each Column, and their Signals
 * SymbolCoder      a column's token: two Guessers, or a pick among those that it knows
 * NumberCoder      a number, as its difference from an estimate
 * Shapes           how a number and random letters become text
 * CopiedText       new text, as bytes and copies, which mostly start at one of the StepPlaces
 * Flags, Odds      the two kinds of step
 * </pre>
 *
 * A step takes the outcome, which a decoder ignores, and returns the true one. The writer's side
 * runs the same steps, from {@code writer.pages}.
 */
package org.deplump.model.format.planned;
