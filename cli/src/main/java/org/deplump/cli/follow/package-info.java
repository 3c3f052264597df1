/** Reads a file as it grows, through truncations and rotations. */
package org.deplump.cli.follow;
