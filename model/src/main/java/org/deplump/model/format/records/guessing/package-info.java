/**
 * Model kind 1, which guesses a byte and escapes if the guess is wrong. Only kept: it codes {@code
 * fast-1.0}, {@code default-1.0} and the records of {@code fast} and {@code default}. {@code
 * GuessingModel} runs the rest, and {@code bytes.quick} is its successor.
 */
package org.deplump.model.format.records.guessing;
