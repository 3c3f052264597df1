/** What a model is to the codec, its count of memory, and arrays that can be rewound. */
package org.deplump.model.format.core;
