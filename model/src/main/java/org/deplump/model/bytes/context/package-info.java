/**
 * Contexts, a match model and bit histories that several byte models share. Files of every level
 * depend on them.
 */
package org.deplump.model.bytes.context;
