package lipsam.setting;

/** On or off. */
public record FlagParameter(String key, String label, Boolean initial, String help) implements Parameter<Boolean> {}
