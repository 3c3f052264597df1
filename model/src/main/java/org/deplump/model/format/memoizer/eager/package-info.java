/**
 * The memoizer of {@code best} and of records: Pitman-Yor counts over the context tree, with
 * discounts that {@code DiscountGradient} learns.
 */
package org.deplump.model.format.memoizer.eager;
