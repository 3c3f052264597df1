/** Learns the odds of the field model's questions. Files of model kinds 3 and 4 depend on it. */
package org.deplump.model.format.fields.mixer;
