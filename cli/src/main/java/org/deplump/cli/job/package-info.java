/** Converts one file, in the order that loses nothing. */
package org.deplump.cli.job;
