/** Subcommands and flags, as picocli classes, and the reading of a command line into one. */
package org.deplump.cli.command;
