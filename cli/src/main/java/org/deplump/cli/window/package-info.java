/** Keeps the entries of a log that lie in a window of time. */
package org.deplump.cli.window;
