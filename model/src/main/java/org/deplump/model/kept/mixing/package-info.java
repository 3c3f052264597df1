/**
 * Model kind 2, which mixes each bit's odds from many contexts. It codes {@code best-1.0} and that
 * level's records, so it never changes.
 */
package org.deplump.model.kept.mixing;
