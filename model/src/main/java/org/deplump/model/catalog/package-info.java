/** Turns a spec, or a header's bytes, into a recipe. It is the one place that knows every kind. */
package org.deplump.model.catalog;
