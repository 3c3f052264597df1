/** Tells from a file's index which of its segments a search need not restore. */
package org.deplump.search;
