package dev.laydown;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import dev.laydown.model.Material;
import dev.laydown.model.Site;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> ORDER = List.of(
            "text",
            "model",
            "bill",
            "verify",
            "schedule",
            "supply",
            "search",
            "simulation",
            "weekly",
            "report",
            "xlsx",
            "workbook",
            "exchange",
            "app");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.laydown");

    private static void assertLayers(String parent, List<String> order) {
        for (int k = 1; k < order.size(); k++) {
            String[] later = order.subList(k, order.size()).stream()
                    .map(name -> parent + "." + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(parent + "." + order.get(k - 1) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(SOURCE);
        }
    }

    @Test
    void everyPackageOfTheCoreHasItsPlace() {
        assertThat(SOURCE.getPackage("dev.laydown").getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(ORDER);
    }

    @Test
    void theReaderAndTheFileFormatHaveLayersOfTheirOwn() {
        assertLayers("dev.laydown.workbook", List.of("layout", "memory", "input", "edit", "output"));
        assertLayers(
                "dev.laydown.workbook.input", List.of("cells", "tables", "conditions", "activities", "bill", "orders"));
        assertLayers("dev.laydown.xlsx", List.of("parts", "reading", "editing", "keeping"));
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        assertLayers("dev.laydown", ORDER);
        SlicesRuleDefinition.slices()
                .matching("dev.laydown.(**)")
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }

    @Test
    void onlyThePackagesOfFilesKnowPoi() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.laydown.xlsx..", "dev.laydown.workbook..", "dev.laydown.exchange..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.poi..")
                .check(SOURCE);
    }

    @Test
    void theVerifierKnowsOnlyTheSiteAndTheWrittenPlan() {
        noClasses()
                .that()
                .resideInAPackage("dev.laydown.verify")
                .should()
                .dependOnClassesThat(resideInAPackage("dev.laydown..")
                        .and(resideOutsideOfPackages("dev.laydown.text", "dev.laydown.model", "dev.laydown.verify")))
                .check(SOURCE);
    }

    @Test
    void theVerifierRepeatsTheRulesThatTheSiteOffersTheSearch() {
        noClasses()
                .that()
                .resideInAPackage("dev.laydown.verify")
                .should()
                .callMethod(Site.class, "deliversOn", Material.class, int.class)
                .orShould()
                .callMethod(Site.class, "firstDelivery", Material.class)
                .check(SOURCE);
    }

    @Test
    void onlyTheScheduleFileReaderKnowsMpxj() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.laydown.exchange.schedulefile..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.mpxj..", "net.sf.mpxj..")
                .check(SOURCE);
    }
}
