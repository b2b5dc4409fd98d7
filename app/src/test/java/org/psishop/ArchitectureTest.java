package org.psishop;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.psishop");

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.psishop.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void onlyItsOwnEngineKnowsDsol() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..dsol")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("nl.tudelft..")
        .check(MAIN);
  }

  @Test
  void noPublicSignatureShowsAnInternalType() {
    assertThat(
            MAIN.stream()
                .filter(
                    type ->
                        !type.getPackageName().contains("internal")
                            && Modifier.isPublic(type.reflect().getModifiers()))
                .flatMap(
                    type ->
                        Stream.of(type.reflect().getMethods(), type.reflect().getConstructors())
                            .flatMap(Stream::of))
                .map(Executable::toGenericString))
        .isNotEmpty()
        .noneMatch(signature -> signature.contains(".internal."));
  }
}
