/** Tells compressed formats apart, and reads those of other programs. */
package org.deplump.cli.format;
