/**
 * What the command needs of the operating system and Java's API does not offer. It reaches into the
 * JDK's own classes, which the jar's manifest opens, and says what happens where that fails.
 */
package org.deplump.cli.system;
