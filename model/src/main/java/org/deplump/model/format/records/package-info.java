/** Model kinds 1 and 2, which code all of today's records, and the levels pinned to 1.0. */
package org.deplump.model.format.records;
