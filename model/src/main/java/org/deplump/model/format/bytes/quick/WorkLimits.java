package org.deplump.model.format.bytes.quick;

/**
 * How much work a byte gets.
 *
 * @param depth the longest context that the tree adds
 * @param questions the most about one byte
 * @param negligible a climb ends when the weight left is this share of what has been dealt
 * @param stride a match is looked for at one place in this many, a power of two
 * @param worthAsking a later guess gets a question only with this share of the mass
 */
record WorkLimits(int depth, int questions, float negligible, int stride, float worthAsking) {}
