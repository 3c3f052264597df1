/**
 * The sequence memoizer, in three forms: {@code paper}, {@code eager} and {@code lazy}. The first
 * two share a {@code tree}. The manual's memoizer.md maps the paper's Algorithm 1 to each.
 */
package org.deplump.model.format.memoizer;
