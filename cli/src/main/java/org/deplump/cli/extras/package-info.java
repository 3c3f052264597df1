/** Finds a user's data that another program's file holds beside its original. */
package org.deplump.cli.extras;
