/**
 * Small learners, hashes and tables that the levels share. Files of model kinds 1 to 3 depend on
 * it.
 */
package org.deplump.model.bytes.context;
