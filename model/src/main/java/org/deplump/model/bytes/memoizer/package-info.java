/**
 * Pitman-Yor counts over the context tree, with smoothing that is learned by gradient. Files of
 * model kinds 1 to 3 depend on it.
 */
package org.deplump.model.bytes.memoizer;
