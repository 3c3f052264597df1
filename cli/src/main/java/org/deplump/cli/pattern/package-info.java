/** Works out what text a pattern of grep's cannot match without. */
package org.deplump.cli.pattern;
