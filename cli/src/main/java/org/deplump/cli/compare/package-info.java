/** Tells whether a compressed file holds a given original. */
package org.deplump.cli.compare;
