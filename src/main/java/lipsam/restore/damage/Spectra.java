package lipsam.restore.damage;

/**
 * Power over frequency, in dB. The recording's mean power is 0 dB, so white noise at −40 dB is a level line at −40.
 *
 * @param room |H|², or empty where there is no room
 * @param noise the estimate of what is not the wanted sound
 * @param assumed the level of white noise that the run assumes, or NaN if it uses the estimate
 */
public record Spectra(double[] hertz, double[] recording, double[] room, double[] noise, double assumed) {}
