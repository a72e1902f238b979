package lipsam.setting;

import java.util.List;
import java.util.stream.Stream;
import lipsam.core.InputException;

/** Something a user can set. */
public sealed interface Parameter<T>
        permits NumberParameter,
                ChoiceParameter,
                FlagParameter,
                FormulaParameter,
                PickParameter,
                IntervalsParameter,
                SnapshotsParameter {
    /** Its name in workspaces and lessons, such as {@code mask.a}. */
    String key();

    String label();

    /** A sentence for the tooltip. */
    String help();

    T initial();

    /** Refuses a value with an {@link InputException} that says what would be accepted. */
    default void check(T value) {}

    static List<Parameter<?>> join(List<? extends Parameter<?>> first, List<? extends Parameter<?>> second) {
        return Stream.<Parameter<?>>concat(first.stream(), second.stream()).toList();
    }
}
