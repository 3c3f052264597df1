/**
 * Cuts lines into fields, for kind 4's writer. Every cut is lossless and takes linear time,
 * whatever the bytes. No reader runs this package, so it may change in any release.
 */
package org.deplump.model.writer.syntax;
