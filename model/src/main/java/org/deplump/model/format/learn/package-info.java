/**
 * Hashes, logits and the smallest learners. Current; every level's kind, and all records, depend on
 * them.
 */
package org.deplump.model.format.learn;
