/**
 * Pitman-Yor counts over the context tree, with discounts that {@code DiscountGradient} learns.
 * Current: {@code best} uses it in kind 3 and later ones. Kinds 1 and 2, and so all records, depend
 * on it too.
 */
package org.deplump.model.format.memoizer.eager;
