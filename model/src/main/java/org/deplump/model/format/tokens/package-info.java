/**
 * What the models of fields and of words share: a vocabulary, and a speller of new tokens. Files of
 * model kinds 3 and 4 depend on it.
 */
package org.deplump.model.format.tokens;
