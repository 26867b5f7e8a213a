package partproof;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("partproof");
  private static final String[] VALUES = {
    "partproof.part..",
    "partproof.text..",
    "partproof.json..",
    "partproof.report..",
    "partproof.input..",
    "partproof.quantity.."
  };

  /** These use nothing of ours, so even the lowest package may use them. */
  private static final DescribedPredicate<JavaClass> PLUMBING =
      simpleName("BadInputException").or(simpleName("DataFile"));

  @Test
  void theValuesKnowNoFeature() {
    noClasses()
        .that()
        .resideInAnyPackage(VALUES)
        .should()
        .dependOnClassesThat(resideInAPackage("partproof..").and(not(resideInAnyPackage(VALUES))))
        .check(PRODUCT);
  }

  @Test
  void onlyTheUseCasesReachTheStore() {
    noClasses()
        .that()
        .resideOutsideOfPackages("partproof.store..", "partproof.app..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("partproof.store..").and(not(simpleName("StoreException"))))
        .check(PRODUCT);
  }

  @Test
  void onlyTheEdgesCallTheUseCases() {
    keep(
        List.of("partproof.app.."),
        "partproof.app..",
        "partproof.cli..",
        "partproof.web..",
        "partproof.view..");
  }

  @Test
  void persistenceStaysInTheStore() {
    keep(
        List.of(
            "org.hibernate..", "jakarta.persistence..", "java.sql..", "org.flywaydb..", "org.h2.."),
        "partproof.store..");
  }

  @Test
  void eachEdgeKeepsItsFramework() {
    keep(List.of("io.javalin.."), "partproof.web..");
    keep(List.of("gg.jte.."), "partproof.web..", "partproof.view..", "partproof.render..");
    keep(List.of("partproof.web.."), "partproof.web..", "partproof.cli..");
    keep(List.of("picocli..", "partproof.cli.."), "partproof.cli..");
  }

  @Test
  void commandsUseTheWebOnlyToServe() {
    noClasses()
        .that()
        .resideInAPackage("partproof.cli..")
        .and()
        .doNotHaveSimpleName("ServeCommand")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("partproof.web..")
        .check(PRODUCT);
  }

  @Test
  void theGeneralPackagesKnowNoPixel() {
    keep(
        List.of("partproof.pixel.."),
        "partproof.pixel..",
        "partproof.app..",
        "partproof.store..",
        "partproof.view..",
        "partproof.cli..",
        "partproof.web..");
  }

  @Test
  void packagesFormNoCycle() {
    slices()
        .matching("partproof.(*)..")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(alwaysTrue(), PLUMBING)
        .check(PRODUCT);
  }

  private static void keep(List<String> used, String... users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used.toArray(String[]::new))
        .check(PRODUCT);
  }
}
