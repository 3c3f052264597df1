/** The work of {@code l}: its table and its JSON. */
package org.deplump.cli.list;
