/** Hashes, logits and the smallest learners. Files of every level depend on them. */
package org.deplump.model.shared.learn;
