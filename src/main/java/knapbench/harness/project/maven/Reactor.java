package knapbench.harness.project.maven;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Dependency;
import org.apache.maven.project.MavenProject;

/** The part of a build that some benchmarks need, and how far it must go. */
final class Reactor {
  /** Plugins that document sources or check their style. */
  private static final String NOT_FOR_RUNNING =
      "maven-(javadoc|source|checkstyle|pmd)-plugin|spotbugs-maven-plugin|apache-rat-plugin";

  private final MavenSession session;
  private final List<BenchmarkModule> modules;
  private final List<MavenProject> all;
  private final Set<MavenProject> needed = new HashSet<>();
  private boolean packages;

  /**
   * Chooses the modules.
   *
   * @param whole whether all are to be packaged, for a jar that any of them may make
   */
  Reactor(MavenSession session, List<BenchmarkModule> modules, boolean whole) {
    this.session = session;
    this.modules = modules;
    all = List.copyOf(session.getProjects());
    (whole ? all.stream() : modules.stream().map(BenchmarkModule::project)).forEach(this::add);
    packages |= whole || needed.stream().anyMatch(this::needsPackaging);
  }

  /** Leaves out the other modules, the later phases, and the tests that nothing needs. */
  void narrow() {
    session.setProjects(new ArrayList<>(all.stream().filter(needed::contains).toList()));
    for (MavenProject project : needed) {
      ExecPlugin.preventRuns(project);
      if (!needsTests(project)) {
        project.getProperties().setProperty("maven.test.skip", "true");
      }
      Plugins.named(project, NOT_FOR_RUNNING)
          .forEach(plugin -> plugin.setExecutions(new ArrayList<>()));
    }
    boolean tests = needed.stream().anyMatch(this::needsTests);
    String phase = packages ? "package" : tests ? "process-test-classes" : "process-classes";
    session.getRequest().setGoals(new ArrayList<>(List.of(phase)));
  }

  /** What the needed modules depend on, and this build does not make. */
  Stream<Dependency> outside() {
    return dependencies().filter(one -> find(one.getGroupId(), one.getArtifactId()).isEmpty());
  }

  /** Whether the build makes jars. If not, any jar of a module is from an earlier one. */
  boolean packages() {
    return packages;
  }

  Optional<MavenProject> find(String group, String artifact) {
    return all.stream()
        .filter(one -> one.getGroupId().equals(group) && one.getArtifactId().equals(artifact))
        .findFirst();
  }

  /** Only in a jar does a JVM choose among the versions of a class. */
  static boolean isMultiRelease(MavenProject project) {
    String compiler = Plugins.text(project, Plugins.COMPILER);
    return compiler.contains("multiReleaseOutput") || compiler.contains("META-INF/versions");
  }

  /** A plugin's settings may name a module too, as a processor or something to unpack. */
  private void add(MavenProject project) {
    if (needed.add(project)) {
      session.getProjectDependencyGraph().getUpstreamProjects(project, false).forEach(this::add);
      String settings = Plugins.text(project, "maven-(compiler|dependency)-plugin");
      for (MavenProject other : all) {
        if (settings.contains("<artifactId>" + other.getArtifactId() + "<")) {
          packages = true;
          add(other);
        }
      }
    }
  }

  private boolean needsPackaging(MavenProject project) {
    boolean copiesModules =
        Plugins.runs(project, "maven-dependency-plugin")
            && all.stream()
                .anyMatch(
                    other -> uses(project.getDependencies().stream(), other).findAny().isPresent());
    return isMultiRelease(project)
        || copiesModules
        || uses(dependencies(), project)
            .anyMatch(
                use ->
                    Plugins.runs(project, "maven-shade-plugin")
                        || (use.getClassifier() != null && !isOfTests(use)));
  }

  private boolean needsTests(MavenProject project) {
    return modules.stream().anyMatch(one -> one.project().equals(project) && one.needsTests())
        || uses(dependencies(), project).anyMatch(Reactor::isOfTests);
  }

  private Stream<Dependency> dependencies() {
    return needed.stream().flatMap(project -> project.getDependencies().stream());
  }

  private static Stream<Dependency> uses(Stream<Dependency> dependencies, MavenProject used) {
    return dependencies.filter(
        one ->
            one.getGroupId().equals(used.getGroupId())
                && one.getArtifactId().equals(used.getArtifactId()));
  }

  private static boolean isOfTests(Dependency use) {
    return use.getType().equals("test-jar") || "tests".equals(use.getClassifier());
  }
}
