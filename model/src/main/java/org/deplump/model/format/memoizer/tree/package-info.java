/**
 * The context tree. Files of kinds 1 to 4 and 16 to 20 depend on {@code ContextTree}, {@code Nodes}
 * and {@code Symbols}, down to the order of edges and the room that they take. The other classes
 * serve the study of words, and no file depends on them.
 */
package org.deplump.model.format.memoizer.tree;
