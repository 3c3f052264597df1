/** The ways to make an output's bytes from an input's: compressing, restoring and their kin. */
package org.deplump.cli.convert;
