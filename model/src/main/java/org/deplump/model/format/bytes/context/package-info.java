/**
 * What several byte models share: contexts, a match model, bit histories and the coding of noise.
 * Current; every level's kind, and all records, depend on it.
 */
package org.deplump.model.format.bytes.context;
