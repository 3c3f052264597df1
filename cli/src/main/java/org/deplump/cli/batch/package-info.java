/** Goes through many operands or a tree, several files at once where memory allows. */
package org.deplump.cli.batch;
