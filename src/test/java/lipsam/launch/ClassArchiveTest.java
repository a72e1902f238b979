package lipsam.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
    private static final List<String> JAVA =
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString());

    @TempDir
    Path folder;

    @Test
    void anArchiveServesOnlyTheJarThatItWasMadeFrom() throws IOException {
        Path jar = folder.resolve("some.jar");
        new JarOutputStream(Files.newOutputStream(jar), new Manifest()).close();
        ClassArchive archive = new ClassArchive(folder.resolve("cache"), jar);
        assertThat(archive.usingOptions()).isEmpty();
        Files.writeString(Path.of(archive.listingOptions().get(0).split("=", 2)[1]), "java/lang/Object\n");
        archive.make(JAVA);
        assertThat(archive.usingOptions()).anyMatch(option -> option.endsWith(".jsa"));
        assertThat(archive.listingOptions()).isEmpty();

        assertThat(jar.toFile().setLastModified(1_000_000)).isTrue();
        assertThat(new ClassArchive(folder.resolve("cache"), jar).usingOptions())
                .isEmpty();
    }

    @Test
    void nothingIsListedWithoutAJarOrAFolderToWriteIn() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        assertThat(new ClassArchive(folder.resolve("cache"), folder).listingOptions())
                .isEmpty();
        assertThat(new ClassArchive(file.resolve("cache"), file).listingOptions())
                .isEmpty();
    }

    @Test
    void lambdasForLibrariesAndAHalfWrittenLineAreLeftOut() {
        String own = "@lambda-proxy lipsam/A run (I)Ljava/lang/Runnable; ()V";
        String listed =
                "lipsam/A\n" + own + "\n@lambda-proxy lipsam/A convert ()Lpicocli/B; ()Ljava/lang/Object;\nlips";
        assertThat(ClassArchive.usable(listed.getBytes(StandardCharsets.UTF_8))).containsExactly("lipsam/A", own);
    }
}
