/** Standard streams, messages, progress and signals. */
package org.deplump.cli.shell;
