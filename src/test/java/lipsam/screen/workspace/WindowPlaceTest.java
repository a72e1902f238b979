package lipsam.screen.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WindowPlaceTest {
    @TempDir
    Path folder;

    @Test
    void aPlaceIsRememberedAndADamagedOneForgotten() throws IOException {
        Home home = new Home(folder);
        assertThat(home.windowPlace()).isEmpty();
        WindowPlace place = new WindowPlace(-1200, 40, 1100, 650, true);
        home.saveWindowPlace(place);
        assertThat(home.windowPlace()).contains(place);
        Files.writeString(folder.resolve("window.txt"), "10 20 wide");
        assertThat(home.windowPlace()).isEmpty();
    }

    @Test
    void aPlaceFromALargerDesktopIsBroughtIntoView() {
        assertThat(new WindowPlace(2000, -50, 1000, 900, false).within(0, 20, 1280, 700))
                .isEqualTo(new WindowPlace(280, 20, 1000, 700, false));
    }
}
