package knapbench;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.domain.properties.HasOwner;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import knapbench.compute.Species;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final int MOST_CLASSES = 20;
  private static final String SEARCHES = "compute problem pareto algorithm";
  private static final String KERNELS = SEARCHES + " exact baseline";
  private static final String RESULTS = "harness solve study";

  /** What each package may use, besides itself and the root package. */
  private static final Map<String, String> ARROWS =
      Map.ofEntries(
          entry("compute", ""),
          entry("storage", ""),
          entry("problem", "compute"),
          entry("pareto", "compute"),
          entry("algorithm", "compute problem pareto"),
          entry("exact", "compute problem pareto"),
          entry("baseline", SEARCHES),
          entry("io", "problem storage"),
          entry("peers", KERNELS + " io storage"),
          entry("benchmark", KERNELS + " harness io peers"),
          entry("harness", "storage"),
          entry("solve", SEARCHES + " exact io storage"),
          entry("study", SEARCHES + " exact harness storage"),
          entry("format", "harness"),
          entry("view", SEARCHES + " " + RESULTS + " benchmark format"),
          entry("report", SEARCHES + " " + RESULTS + " exact format io storage view"),
          entry("cli", KERNELS + " " + RESULTS + " benchmark format io report storage view"));

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Names.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyPackageHasItsPlaceAndUsesOnlyWhatItMay() {
    classes()
        .should()
        .resideInAnyPackage(packages(String.join(" ", ARROWS.keySet()), "knapbench"))
        .check(MAIN);
    ARROWS.forEach(
        (name, allowed) ->
            noClasses()
                .that()
                .resideInAnyPackage(packages(name))
                .should()
                .dependOnClassesThat(
                    resideInAPackage("knapbench..")
                        .and(resideOutsideOfPackages(packages(name + " " + allowed, "knapbench"))))
                .allowEmptyShould(name.equals("peers"))
                .check(MAIN));
    slices().matching("knapbench.(**)").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void viewsAndReportersReadNoFolders() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("view report"))
        .should()
        .callMethodWhere(
            JavaCall.Predicates.target(
                    HasName.Predicates.nameMatching("list|walk|find|newDirectoryStream"))
                .and(
                    JavaCall.Predicates.target(
                        HasOwner.Predicates.With.owner(belongToAnyOf(Files.class)))))
        .check(MAIN);
  }

  /** It is copied beside other projects' jars. */
  @Test
  void theAgentNeedsOnlyTheJdkAndJmh() {
    classes()
        .that()
        .resideInAPackage("..fork.agent")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "..fork.agent",
            "java..",
            "javax..",
            "com.sun.management",
            "org.openjdk.jmh..",
            "org.jspecify..")
        .check(MAIN);
  }

  @Test
  void noPackageIsTooLargeToSurvey() {
    assertThat(topLevel().collect(groupingBy(JavaClass::getPackageName, counting())))
        .allSatisfy((name, size) -> assertThat(size).as(name).isLessThanOrEqualTo(MOST_CLASSES));
  }

  /** Profiles and stack traces are read by simple names. */
  @Test
  void noTwoClassesShareASimpleName() {
    assertThat(topLevel().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
  }

  @Test
  void theHarnessHoldsNoWordOfTheKernels() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/knapbench/harness"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(file)
            .content()
            .doesNotContainPattern("(?i)knapsack|packing|moeo|nsga|crowding|\"knapbench[./]");
      }
    }
  }

  /** JSpecify's annotations need not be there at run time. */
  @Test
  void theKernelsNeedOnlyCommonsRngAndFastutil() {
    classes()
        .that()
        .resideInAnyPackage(packages(KERNELS, "knapbench"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            packages(
                KERNELS,
                "knapbench",
                "java..",
                "jdk.incubator.vector",
                "com.sun.management",
                "org.apache.commons.rng..",
                "it.unimi.dsi.fastutil..",
                "org.jspecify.annotations"))
        .check(MAIN);
  }

  @Test
  void onlyVectorClassesTouchTheVectorApi() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Vector[^.]*|Species)")
        .should()
        .dependOnClassesThat(
            resideInAPackage("jdk.incubator.vector").or(belongToAnyOf(Species.class)))
        .check(MAIN);
  }

  @Test
  void theKernelsDrawOnlyFromCommonsRng() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(KERNELS))
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\..*Random.*")
        .orShould()
        .callMethod(Math.class, "random")
        .check(MAIN);
  }

  private static Stream<JavaClass> topLevel() {
    return MAIN.stream()
        .filter(
            type ->
                type.isTopLevelClass()
                    && !type.getName().matches(".*(package-info|jmh_generated).*"));
  }

  /** Patterns for our packages with these names, and for some others. */
  private static String[] packages(String names, String... others) {
    Stream<String> ours = Arrays.stream(names.split(" ")).map(name -> "knapbench." + name + "..");
    return Stream.concat(ours, Arrays.stream(others)).toArray(String[]::new);
  }
}
