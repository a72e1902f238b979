package lipsam;

import lipsam.launch.Start;

/** The main class, under the name that scripts use. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) {
        Start.main(arguments);
    }
}
