/**
 * What a level's header means, and what all levels share: priming, and the way round noise. Files
 * of model kinds 1 to 3, and all records, depend on it.
 */
package org.deplump.model.level;
