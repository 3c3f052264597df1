/** Inputs, and outputs that appear whole or not at all. */
package org.deplump.cli.file;
