/**
 * Model kind 1, which guesses a byte and then spells it. It codes {@code fast-1.0}, {@code
 * default-1.0} and those levels' records, so it never changes.
 */
package org.deplump.model.kept.guessing;
