package dev.kleene.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.kleene");

  private static final String INTERNAL = "dev\\.kleene\\.(?!app\\.)[a-z]+\\..*";

  @Test
  void theAppUsesOnlyTheExportedPackage() {
    noClasses()
        .that()
        .resideInAPackage("dev.kleene.app..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(INTERNAL)
        .check(CLASSES);
  }

  @Test
  void internalsKnowOnlyThePlainValuesOfTheExportedPackage() {
    noClasses()
        .that()
        .haveNameMatching(INTERNAL)
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "dev\\.kleene\\.(?!KleeneException|Limits|Part|Span|Syntax|Utf8Source)[A-Z].*")
        .check(CLASSES);
  }

  @Test
  void questionsKnowNoDoor() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..app.cli", "..app.json", "..app.web")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..app.cli", "..app.json", "..app.web")
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.kleene.(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching("dev.kleene.app.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void thereIsNoStaticVariable() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }
}
