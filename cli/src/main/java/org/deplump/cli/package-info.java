/** The deplump command. {@link org.deplump.cli.Main} is where it starts. */
package org.deplump.cli;
