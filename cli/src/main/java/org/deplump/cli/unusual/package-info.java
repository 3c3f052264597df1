/**
 * The work of {@code score --unusual}. Bytes become lines, lines entries, and entries shapes, of
 * which the distinct ones are ranked. Text is held one byte to a {@code char} until it is printed.
 */
package org.deplump.cli.unusual;
