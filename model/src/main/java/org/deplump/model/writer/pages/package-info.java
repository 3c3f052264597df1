/**
 * Writes the planned route: cuts a block into fields, and codes them under a {@code Scheme}. What a
 * scheme says is the work of {@code writer.planning}.
 */
package org.deplump.model.writer.pages;
