/** Restores the files of a search in their order, and ahead of it on all cores. */
package org.deplump.cli.ahead;
