/** Opens the original of any input, through all its layers of compression. */
package org.deplump.cli.original;
