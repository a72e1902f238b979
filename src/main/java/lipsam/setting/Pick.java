package lipsam.setting;

import java.nio.file.Path;

/** An input: something the workbench offers, or a file or folder of the user's. */
public sealed interface Pick {
    String label();

    /** One of the things on offer. */
    record BuiltIn(String id, String label) implements Pick {}

    /** Held as an absolute path; a workspace stores it relative to itself. */
    record Own(Path path) implements Pick {
        public Own {
            path = path.toAbsolutePath().normalize();
        }

        @Override
        public String label() {
            return path.getFileName() == null
                    ? path.toString()
                    : path.getFileName().toString();
        }
    }
}
