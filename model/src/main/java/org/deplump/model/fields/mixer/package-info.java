/** Learns the odds of the field model's questions. Files of model kind 3 depend on it. */
package org.deplump.model.fields.mixer;
