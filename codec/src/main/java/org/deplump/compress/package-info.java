/**
 * Adapters for Apache Commons Compress 1.21 or later, which the application supplies. Nothing else
 * in deplump needs that library.
 */
package org.deplump.compress;
