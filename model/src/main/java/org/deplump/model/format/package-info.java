/**
 * Everything that decides what a file's bits mean, and so all that a reader of today's files runs.
 * It may be tidied or made quicker, but may never change what it computes.
 */
package org.deplump.model.format;
