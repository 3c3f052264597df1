/** Makes, reads and checks the index: an entry for each segment, which docs/format.md specifies. */
package org.deplump.index;
