package lipsam.restore;

import lipsam.restore.damage.DamageKind;

/** How a result is compared with the clean sound. Both are in dB, and more is better. */
public enum Score {
    /** The scale-invariant signal-to-noise ratio, over the whole sound. */
    SI_SNR("si_snr", "SI-SNR"),
    /** How far the error on the damaged samples has fallen. The others are known, and would only flatter the result. */
    SDR_GAIN("sdr_gain", "SDR gain");

    private final String key;
    private final String label;

    Score(String key, String label) {
        this.key = key;
        this.label = label;
    }

    public static Score of(DamageKind damage) {
        return damage.isLocal() ? SDR_GAIN : SI_SNR;
    }

    /** Its name in JSON and CSV. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }
}
