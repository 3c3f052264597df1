/**
 * Codes a chunk as blocks, each by its route: fields, words, bytes, a copy, or narrowed UTF-16. The
 * code says each route. They are chosen in {@code writer}, behind {@code Choices}.
 */
package org.deplump.model.format.blocks;
