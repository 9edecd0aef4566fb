package dev.kleene.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("dev.kleene");

  private static final String INTERNAL = "dev\\.kleene\\.(?!app\\.)[a-z]+\\..*";

  /** The exported values that internals may use. They in turn know nothing else of kleene. */
  private static final String VOCABULARY =
      "(\\[L)?dev\\.kleene\\.(Fix|KleeneException|Limits|Part|Sameness|Span|Syntax|Utf8Source)([$;].*)?";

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
  void internalsUseOnlyTheVocabularyOfTheExportedPackage() {
    noClasses()
        .that()
        .haveNameMatching(INTERNAL)
        .should()
        .dependOnClassesThat(resideInAPackage("dev.kleene").and(not(nameMatching(VOCABULARY))))
        .check(CLASSES);
  }

  @Test
  void theVocabularyStandsAlone() {
    noClasses()
        .that()
        .haveNameMatching(VOCABULARY)
        .should()
        .dependOnClassesThat(resideInAPackage("dev.kleene..").and(not(nameMatching(VOCABULARY))))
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
  void onlyTheCommandLineStartsProgramsAndWalksFolders() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..app.cli", "..app.judge")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..app.judge")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackages("..app.cli", "..app.grade")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..app.grade")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("..app.judge")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class, Process.class)
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("..app.cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..app.cli")
        .check(CLASSES);
  }

  @Test
  void packagesFormNoCycle() {
    assertNoCycle(
        "packages",
        type -> type.getName().matches(VOCABULARY) ? "vocabulary" : type.getPackageName());
  }

  @Test
  void theClassesForWordsFormNoCycle() {
    assertNoCycle(
        "classes",
        type ->
            type.getPackageName().startsWith("dev.kleene.word")
                ? type.getName().replaceFirst("\\$.*", "")
                : "");
  }

  /** Groups the classes by a name; those with an empty one are left out. */
  private static void assertNoCycle(String groups, Function<JavaClass, String> name) {
    SliceAssignment assignment =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            String group = name.apply(type);
            return group.isEmpty() ? SliceIdentifier.ignore() : SliceIdentifier.of(group);
          }

          @Override
          public String getDescription() {
            return groups;
          }
        };
    slices().assignedFrom(assignment).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void thereIsNoStaticVariable() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }
}
