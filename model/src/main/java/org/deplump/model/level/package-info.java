/**
 * What the header of one of today's levels means: which models, at which sizes, and which writer.
 * Files of model kinds 3 and 4 depend on it.
 */
package org.deplump.model.level;
