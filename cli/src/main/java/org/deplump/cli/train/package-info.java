/** The work of {@code train}: from files and folders to a dictionary. */
package org.deplump.cli.train;
