/**
 * Model kind 3, kept for its files and for {@code fast-1.1}, {@code default-1.1} and {@code
 * best-1.1}. It runs today's models in their first edition, under the rules in {@code survey}.
 */
package org.deplump.model.kept.routing;
