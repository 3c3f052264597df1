/**
 * The levels of earlier releases, kept so that their files open and their pinned levels write the
 * same bytes. Kinds 1 and 2 also code all records. Nothing here may change what it computes.
 */
package org.deplump.model.format.records;
