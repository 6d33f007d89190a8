package whorl;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import whorl.branding.Brand;
import whorl.check.Counted;
import whorl.check.Diagnosis;
import whorl.check.Release;
import whorl.check.SignInError;
import whorl.io.Home;
import whorl.workspace.AuditOperation;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("whorl");

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("whorl.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheStoreUsesSql() {
        noClasses()
                .that()
                .resideOutsideOfPackage("whorl.store..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.sqlite..")
                .check(PRODUCT);
    }

    @Test
    void theModelDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("whorl.model..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.nio.channels..", "java.net.http..", "whorl.io..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("whorl.(*)..").should().beFreeOfCycles().check(PRODUCT);
        // Released records cannot move, so the packages behind a front use those that stand beside it.
        slices().matching("whorl.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(),
                        JavaClass.Predicates.belongToAnyOf(
                                Release.class, Counted.class, SignInError.class, Diagnosis.Cause.class))
                .check(PRODUCT);
    }

    @Test
    void theFrontsRunNoRuleSyncOrImportThemselves() {
        noClasses()
                .that()
                .resideInAnyPackage("whorl.cli..", "whorl.ui..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        ".*\\.(Audit|LinkCheck|OrderAnalysis|BrandRules|PreviewExport|Registrar|AndroidOverlaps|AppleOverlaps|RegistryStore)")
                .orShould()
                .callCodeUnitWhere(
                        DescribedPredicate.describe(
                                "it checks, syncs or imports",
                                call -> call.getTarget()
                                        .getFullName()
                                        .matches(
                                                "whorl\\..*\\.(ReleaseCheck\\.run|Release\\.of|Sync\\.fetch|Import\\.(preview|applyTo)|Workspace\\.(apply|remember))\\(.*")))
                .check(PRODUCT);
    }

    @Test
    void theFrontsLeaveBrandingToItsOperation() {
        noClasses()
                .that()
                .resideInAnyPackage("whorl.cli..", "whorl.ui..")
                .should()
                .callMethod(Home.class, "mark")
                .orShould()
                .callMethod(AuditOperation.class, "ofBrand", Brand.class)
                .check(PRODUCT);
    }
}
