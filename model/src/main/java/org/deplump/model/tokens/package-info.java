/**
 * What the models of fields and of words share: a vocabulary, and a speller of new tokens. Files of
 * model kind 3 depend on it.
 */
package org.deplump.model.tokens;
