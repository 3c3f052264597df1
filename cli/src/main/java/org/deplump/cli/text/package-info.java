/** Sizes, durations and quoting. */
package org.deplump.cli.text;
