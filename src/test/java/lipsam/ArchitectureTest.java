package lipsam;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import lipsam.study.ScreenId;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("lipsam");

    @Test
    void packagesFormNoCycle() {
        slices().matching("lipsam.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void nothingButTheLauncherUsesTheWindowOrTheCommands() {
        noClasses()
                .that()
                .resideOutsideOfPackages("lipsam", "lipsam.app..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("lipsam.app..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideOutsideOfPackages("lipsam", "lipsam.cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("lipsam.cli")
                .check(SOURCE);
    }

    @ParameterizedTest
    @CsvSource({
        "javafx.., lipsam.app..",
        "org.jfree.., lipsam.figure",
        "picocli.., lipsam.cli",
        "jdk.incubator.vector, lipsam.kernel.simd"
    })
    void aLibraryStaysInItsPackage(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(SOURCE);
    }

    @ParameterizedTest
    @EnumSource(ScreenId.class)
    void onlyTheWindowKnowsAScreen(ScreenId screen) {
        String own = "lipsam.app." + screen.id();
        noClasses()
                .that()
                .resideOutsideOfPackages("lipsam.app", own)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(own)
                .check(SOURCE);
    }

    @Test
    void modelsHoldNoControls() {
        noClasses()
                .that()
                .haveNameMatching("lipsam\\.app\\..*Model(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "org.controlsfx..", "lipsam.app.controls")
                .check(SOURCE);
    }

    @Test
    void nothingUsesJavaSerialisation() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ObjectInputStream.class, ObjectOutputStream.class)
                .check(SOURCE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(SOURCE.stream().filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class)))
                .isEmpty();
    }
}
