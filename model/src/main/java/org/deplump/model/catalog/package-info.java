/**
 * Turns a spec, or a header's bytes, into a recipe, and joins today's writer to the format. It is
 * the one place that knows every kind, and what it reads from a released header may never change.
 */
package org.deplump.model.catalog;
