package lipsam;

import static org.assertj.core.api.Assertions.assertThat;

import lipsam.core.Resources;
import org.junit.jupiter.api.Test;

class NoticesTest {
    @Test
    void theBuildGathersTheLicencesAndEachLibrarysOwnNotice() {
        assertThat(Resources.text("THIRD-PARTY-NOTICES.txt"))
                .contains(
                        "GNU LESSER GENERAL PUBLIC LICENSE",
                        "\"CLASSPATH\" EXCEPTION TO THE GPL",
                        "SIL OPEN FONT LICENSE",
                        "META-INF/NOTICE of jackson-core",
                        "META-INF/NOTICE of batik-svggen",
                        "META-INF/NOTICE.txt of commons-csv",
                        "Bundled: ffmpeg-",
                        "== Opus ==")
                .doesNotContain("Bundled: junit", "-gpl.jar");
    }
}
