package lipsam.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReleaseTest {
    @Test
    void theVersionIsTheBuildsAndAnUpgradeFromTheFirstReleases() throws IOException {
        assertThat(Files.readString(Path.of("pom.xml")))
                .containsIgnoringWhitespaces("lipsam-workbench</artifactId> <version>" + Release.VERSION + "<");
        assertThat(Version.parse(Release.VERSION)).isGreaterThanOrEqualTo(Version.parse("1.2.0"));
    }
}
