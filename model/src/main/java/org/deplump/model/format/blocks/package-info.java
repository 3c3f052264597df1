/**
 * Codes a chunk as blocks, each by its route: fields, words, bytes, a copy, or narrowed UTF-16. A
 * {@code Writer} plans the blocks. Files of model kind 4 depend on this package, and those of kind
 * 3 on its headers, its history and {@code TokenModels}.
 */
package org.deplump.model.format.blocks;
