package knapbench;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The packages inside {@code algorithm} and {@code pareto}. */
class KernelLayoutTest {

  /** The others under the same top package that each may use. Every arrow points down this list. */
  private static final Map<String, List<String>> ARROWS =
      Map.ofEntries(
          entry("algorithm", List.of("moeo", "evolutionary", "swarm", "engine", "operator")),
          entry("algorithm.moeo", List.of("engine", "operator")),
          entry("algorithm.evolutionary", List.of("engine", "operator")),
          entry("algorithm.swarm", List.of("engine", "operator")),
          entry("algorithm.engine", List.of("operator")),
          entry("algorithm.operator", List.of()),
          entry("pareto", List.of("distance", "sorting")),
          entry("pareto.archive", List.of("sorting")),
          entry("pareto.distance", List.of("sorting")),
          entry("pareto.indicator", List.of()),
          entry("pareto.sorting", List.of()));

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Names.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everySubPackageHasItsPlaceAndUsesOnlyThoseBelowIt() {
    for (JavaClass type : MAIN.stream().filter(t -> isIn("algorithm|pareto", t)).toList()) {
      String own = type.getPackageName().substring("knapbench.".length());
      assertThat(ARROWS).containsKey(own);
      String top = own.split("\\.", -1)[0];
      List<String> allowed =
          ARROWS.get(own).stream().map(name -> "knapbench." + top + "." + name).toList();
      assertThat(type.getDirectDependenciesFromSelf().stream().map(Dependency::getTargetClass))
          .as("what %s uses", type.getName())
          .filteredOn(
              used -> isIn(top, used) && !used.getPackageName().equals(type.getPackageName()))
          .allMatch(used -> allowed.contains(used.getPackageName()));
    }
  }

  private static boolean isIn(String topPackages, JavaClass type) {
    return type.getPackageName().matches("knapbench\\.(" + topPackages + ")(\\..*)?");
  }
}
