package org.psishop;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.psishop");

  /** A module, as its pom declares it: what it depends on, and the packages that others may use. */
  private record MavenModule(String name, List<String> dependencies, List<String> exported) {
    static MavenModule named(String name) {
      String pom = read(Path.of("..", name, "pom.xml"));
      return new MavenModule(
          name,
          matches("<dependency>\\s*<groupId>org.psishop</groupId>\\s*<artifactId>(.*?)<", pom),
          matches("(?s)<exported.packages>(.*?)<", pom).stream()
              .flatMap(list -> Stream.of(list.strip().split("\\s+")))
              .toList());
    }

    boolean holds(JavaClass type) {
      return type.getSource()
          .filter(source -> source.getUri().toString().contains("/" + name + "/target/"))
          .isPresent();
    }

    Stream<MavenModule> withAllItDependsOn() {
      return Stream.concat(
          Stream.of(this),
          dependencies.stream().flatMap(other -> named(other).withAllItDependsOn()));
    }
  }

  static Stream<String> modules() {
    return MavenModule.named("app").withAllItDependsOn().map(MavenModule::name).distinct();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aModuleUsesOnlyWhatOthersExport(String name) {
    MavenModule module = MavenModule.named(name);
    Set<String> allowed =
        module.withAllItDependsOn().flatMap(other -> other.exported.stream()).collect(toSet());
    noClasses()
        .that(describe("are in " + name, module::holds))
        .should()
        .dependOnClassesThat(
            describe(
                "another module does not export",
                (JavaClass type) ->
                    type.getPackageName().startsWith("org.psishop")
                        && !module.holds(type.getBaseComponentType())
                        && !allowed.contains(type.getPackageName())))
        .check(MAIN);
  }

  @ParameterizedTest
  @CsvSource({
    "text, ''",
    "sim-model, ''",
    "optimizer, ''",
    "tables, text",
    "tuning, sim-model optimizer text",
    "scenarios, tables tuning",
    "planning, scenarios",
    "research, scenarios",
    "app, planning research"
  })
  void theModulesDependOnEachOtherAsDocumented(String name, String dependencies) {
    assertThat(String.join(" ", MavenModule.named(name).dependencies)).isEqualTo(dependencies);
  }

  @Test
  void noTwoModulesShareAPackage() {
    assertThat(
            modules()
                .map(MavenModule::named)
                .flatMap(
                    module ->
                        MAIN.stream()
                            .filter(module::holds)
                            .map(JavaClass::getPackageName)
                            .distinct()))
        .doesNotHaveDuplicates()
        .contains("org.psishop.study");
  }

  /** The warnings in a result are advice that is stored as it is, and may name a flag. */
  @ParameterizedTest
  @MethodSource("modules")
  void onlyTheAppNamesFlagsInItsErrors(String name) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("..", name, "src/main/java"))) {
      List<Path> naming =
          files
              .filter(
                  file ->
                      file.toString().endsWith(".java")
                          && !file.toString().endsWith("Warnings.java"))
              .filter(file -> !matches("(\"[^\"\\n]*(?<![\\w-])--[a-z])", read(file)).isEmpty())
              .toList();
      assertThat(naming.isEmpty()).as(naming::toString).isEqualTo(!name.equals("app"));
    }
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.psishop.(**)").should().beFreeOfCycles().check(MAIN);
  }

  /** Their last bits may differ between platforms, and so may the JDK's samplers that call them. */
  @Test
  void noResultDependsOnThePlatformsMathFunctions() {
    Pattern inexact =
        Pattern.compile(
            "java\\.lang\\.Math\\.(exp|expm1|log|log10|log1p|pow|cbrt|hypot|a?(sin|cos|tan)[h2]?|random)|java\\.util\\..*\\.next(Gaussian|Exponential)");
    noClasses()
        .should()
        .accessTargetWhere(
            describe(
                "StrictMath or a sampler of ours should replace",
                (JavaAccess<?> access) ->
                    inexact
                        .matcher(access.getTargetOwner().getName() + "." + access.getName())
                        .matches()))
        .check(MAIN);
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

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
