/** Tells the user how a conversion goes, and how it went. */
package org.deplump.cli.report;
