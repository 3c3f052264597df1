/** Compresses, restores and lists, in the order that loses nothing. */
package org.deplump.cli.job;
