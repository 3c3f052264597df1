/**
 * Sends each stretch of input to the model that suits it: fields, words, bytes, or a copy of an
 * earlier stretch. Files of model kind 3 depend on it.
 */
package org.deplump.model.route;
