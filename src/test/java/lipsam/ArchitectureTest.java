package lipsam;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import lipsam.core.Memo;
import lipsam.io.model.ShippedModels;
import lipsam.screen.ScreenId;
import lipsam.setting.Pick;
import lipsam.setting.PickParameter;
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
        slices().matching("lipsam.screen.(*)..").should().beFreeOfCycles().check(SOURCE);
        slices().matching("lipsam.restore.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void nothingButTheLauncherUsesTheWindowOrTheCommands() {
        noClasses()
                .that()
                .resideOutsideOfPackages("lipsam.launch", "lipsam.app..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("lipsam.app..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideOutsideOfPackages("lipsam.launch", "lipsam.cli")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("lipsam.cli")
                .check(SOURCE);
    }

    @ParameterizedTest
    @CsvSource({"org.jfree.., lipsam.chart", "picocli.., lipsam.cli", "jdk.incubator.vector, lipsam.signal.kernel.simd"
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

    @Test
    void onlyTheWindowAndTheUiPackagesUseJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackages("lipsam.app", "lipsam.screen..ui")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "lipsam.screen..ui")
                .check(SOURCE);
    }

    /** The shipped models are its defaults, and never change. */
    @Test
    void theEngineKnowsNoFile() {
        noClasses()
                .that()
                .resideInAPackage("lipsam.restore..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("lipsam.io..", "java.nio.file..", "java.io..")
                        .and(not(belongToAnyOf(ShippedModels.class)))
                        .or(belongToAnyOf(Pick.class, PickParameter.class)))
                .check(SOURCE);
        noFields()
                .that()
                .areStatic()
                .and()
                .areDeclaredInClassesThat()
                .resideInAPackage("lipsam.restore..")
                .should()
                .haveRawType(Memo.class)
                .check(SOURCE);
    }

    /** What a caller can see must keep working, so none of it may be the workbench's own. */
    @Test
    void theApiShowsNoOtherPackageAndNeedsNoWindow() {
        assertThat(SOURCE.getPackage("lipsam.api").getClasses().stream()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .map(type -> type.getBaseComponentType().getPackageName()))
                .contains("lipsam.api")
                .allMatch(name -> name.equals("lipsam.api") || name.startsWith("java."));
        noClasses()
                .that()
                .resideInAPackage("lipsam.api")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("lipsam.screen..", "lipsam.chart", "lipsam.launch")
                .check(SOURCE);
    }

    @Test
    void solversAndDamagesKnowEachOtherOnlyThroughTheDataTerm() {
        noClasses()
                .that()
                .resideInAPackage("lipsam.restore.solver")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("lipsam.restore.damage.*")
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage("lipsam.restore.damage..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("lipsam.restore.solver")
                .check(SOURCE);
    }

    @ParameterizedTest
    @EnumSource(ScreenId.class)
    void onlyTheWindowKnowsAScreen(ScreenId screen) {
        String own = "lipsam.screen." + screen.id() + ".ui";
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
                .haveNameMatching("lipsam\\.screen\\..*Model(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "org.controlsfx..", "lipsam.screen.ui")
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
