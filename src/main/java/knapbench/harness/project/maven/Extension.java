package knapbench.harness.project.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.AbstractMavenLifecycleParticipant;
import org.apache.maven.MavenExecutionException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Profile;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionRequest;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.Dependency;
import org.jspecify.annotations.Nullable;

/** Has Maven build no more than the benchmarks need, and writes down how they are run. */
public final class Extension extends AbstractMavenLifecycleParticipant {
  /** Maven sets it, as components.xml asks. */
  private @Nullable ProjectDependenciesResolver resolver;

  private List<BenchmarkModule> modules = List.of();
  private @Nullable Reactor reactor;

  /** For Maven. */
  public Extension() {}

  /** Another POM is put in only now, so that the project's own {@code .mvn} folder has counted. */
  @Override
  public void afterSessionStart(MavenSession session) throws MavenExecutionException {
    try {
      question(session).path("pom").ifPresent(pom -> session.getRequest().setPom(pom.toFile()));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void afterProjectsRead(MavenSession session) throws MavenExecutionException {
    try {
      Note question = question(session);
      boolean whole = !question.words("whole").isEmpty();
      modules = withBenchmarks(session, question.path("module").orElseThrow());
      Reactor part = new Reactor(session, modules, whole);
      List<String> libraries = question.words("libraries");
      List<String> missing =
          part.outside()
              .flatMap(
                  one ->
                      Stream.of(one.getVersion(), "")
                          .map(end -> one.getGroupId() + ":" + one.getArtifactId() + ":" + end))
              .filter(libraries::contains)
              .toList();
      boolean stops = !missing.isEmpty() || (modules.isEmpty() && !whole);
      new Note()
          .put("modules", session.getProjects().stream().map(MavenProject::getBasedir).toList())
          .put("missing", missing)
          .put("stopped", stops ? List.of(true) : List.of())
          .write(folder(session).resolve(Note.REACTOR));
      if (stops) {
        throw new MavenExecutionException("nothing to build yet", session.getRequest().getPom());
      }
      part.narrow();
      for (BenchmarkModule module : modules) {
        module.enableProcessing();
        module.outdateUnprocessedClasses();
      }
      reactor = part;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void afterSessionEnd(MavenSession session) throws MavenExecutionException {
    if (reactor == null || session.getResult().hasExceptions()) {
      return;
    }
    try {
      for (int i = 0; i < modules.size(); i++) {
        describe(session, modules.get(i), reactor).write(folder(session).resolve(i + Note.RUN));
      }
    } catch (IOException | DependencyResolutionException e) {
      throw failure(e);
    }
  }

  private static List<BenchmarkModule> withBenchmarks(MavenSession session, Path folder) {
    List<BenchmarkModule> below =
        session.getProjects().stream()
            .filter(project -> project.getBasedir().toPath().normalize().startsWith(folder))
            .filter(project -> !project.getPackaging().equals("pom"))
            .map(BenchmarkModule::of)
            .toList();
    List<BenchmarkModule> sure = below.stream().filter(one -> !one.sources().isEmpty()).toList();
    return sure.isEmpty() ? below.stream().filter(BenchmarkModule::mayHaveOthers).toList() : sure;
  }

  private Note describe(MavenSession session, BenchmarkModule module, Reactor built)
      throws DependencyResolutionException {
    MavenProject project = module.project();
    Note note = module.settings();
    if (note.words("java").isEmpty()) {
      note.put("java", ToolchainListener.java(project).stream().toList());
    }
    List<MavenProject> lineage =
        Stream.iterate(project, Objects::nonNull, MavenProject::getParent).toList();
    return note.put("module", List.of(project.getBasedir()))
        .put("classPath", classPath(session, module, built))
        .put("lacksGeneratorIn", module.lacksGeneratorIn())
        .put("poms", lineage.stream().map(MavenProject::getFile).filter(Objects::nonNull).toList())
        .put(
            "profiles",
            lineage.stream()
                .flatMap(one -> one.getActiveProfiles().stream())
                .map(Profile::getId)
                .toList());
  }

  private List<Path> classPath(MavenSession session, BenchmarkModule module, Reactor built)
      throws DependencyResolutionException {
    MavenProject project = module.project();
    boolean tests = module.hasTestBenchmarks();
    List<Path> entries = new ArrayList<>(tests ? List.of(module.testClasses()) : List.of());
    entries.add(
        Reactor.isMultiRelease(project)
            ? project.getArtifact().getFile().toPath()
            : module.classes());
    DependencyResolutionRequest request =
        new DefaultDependencyResolutionRequest(project, session.getRepositorySession())
            .setResolutionFilter(
                (node, parents) ->
                    tests
                        || node.getDependency() == null
                        || !node.getDependency().getScope().equals("test"));
    for (Dependency dependency :
        Objects.requireNonNull(resolver).resolve(request).getResolvedDependencies()) {
      Artifact artifact = dependency.getArtifact();
      if (artifact.getExtension().equals("jar")) {
        entries.add(compiled(artifact, built).orElse(artifact.getFile().toPath()));
      }
    }
    return entries;
  }

  /** Maven may offer the jar of an earlier build for a module that this one has only compiled. */
  private static Optional<Path> compiled(Artifact artifact, Reactor built) {
    return built
        .find(artifact.getGroupId(), artifact.getArtifactId())
        .filter(own -> !built.packages() && own.getVersion().equals(artifact.getBaseVersion()))
        .map(MavenProject::getBuild)
        .map(
            build ->
                artifact.getClassifier().isEmpty()
                    ? build.getOutputDirectory()
                    : build.getTestOutputDirectory())
        .map(Path::of);
  }

  private static Note question(MavenSession session) throws IOException {
    return Note.read(folder(session).resolve(Note.QUESTION));
  }

  private static Path folder(MavenSession session) {
    return Path.of(session.getUserProperties().getProperty(Note.FOLDER));
  }

  private static MavenExecutionException failure(Exception cause) {
    return new MavenExecutionException(String.valueOf(cause.getMessage()), cause);
  }
}
