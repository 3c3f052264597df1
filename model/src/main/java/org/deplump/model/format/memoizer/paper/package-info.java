/**
 * The paper's memoizers, UKN and 1PF. Files of kinds 16 and 17 depend on all here but {@code
 * SentenceMemoizer}.
 */
package org.deplump.model.format.memoizer.paper;
