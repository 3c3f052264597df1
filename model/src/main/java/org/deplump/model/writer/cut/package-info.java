/**
 * Cuts lines into fields, and prose into words. Every cut is lossless and takes linear time,
 * whatever the bytes. It may change in any release.
 */
package org.deplump.model.writer.cut;
