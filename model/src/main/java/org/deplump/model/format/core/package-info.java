/**
 * What a model is to the codec, and arrays that can be rewound. Files of every kind depend on it.
 */
package org.deplump.model.format.core;
