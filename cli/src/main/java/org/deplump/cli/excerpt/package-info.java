/** Prints less than whole files: a window of time, their entries merged, or their last lines. */
package org.deplump.cli.excerpt;
