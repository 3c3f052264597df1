/** The work of {@code score}: its table, its JSON and its page of costs. */
package org.deplump.cli.score;
