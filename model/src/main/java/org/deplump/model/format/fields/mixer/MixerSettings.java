package org.deplump.model.format.fields.mixer;

/**
 * How a {@link SoftmaxMixer} trades size for time.
 *
 * @param contextBits the log of the most contexts that it holds
 * @param stepPeriod contexts that are all experienced learn from one choice in this many
 * @param negligibleError a smaller error, in 2^-14, teaches nothing
 * @param caution added to every pace: the more contexts share an error, the less each should move
 */
public record MixerSettings(int contextBits, int stepPeriod, int negligibleError, int caution) {}
