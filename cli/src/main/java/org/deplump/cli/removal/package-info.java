/** Gives up an input only when that can lose nothing: all the care of {@code --rm}. */
package org.deplump.cli.removal;
