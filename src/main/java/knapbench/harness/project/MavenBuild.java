package knapbench.harness.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import knapbench.BadInputException;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.project.maven.Note;

/**
 * Runs Maven with our extension. Where the benchmarks depend on a library of the same repository
 * that their build does not list, both are built in one reactor, so nothing is installed.
 *
 * @param tree the top of the repository
 * @param whole whether to package all modules, for a jar that the user has named
 */
record MavenBuild(Path tree, List<String> args, boolean whole) implements BuildTool {
  private static final String AGGREGATOR =
      """
      <project xmlns="http://maven.apache.org/POM/4.0.0">
        <modelVersion>4.0.0</modelVersion>
        <groupId>knapbench</groupId><artifactId>benchmarks-and-libraries</artifactId><version>1</version>
        <packaging>pom</packaging>
        <modules>%s</modules>
      </project>
      """;

  static boolean builds(Path folder) {
    return Files.isRegularFile(folder.resolve(Pom.FILE));
  }

  @Override
  public Outcome build(BuildRunner runner, Path root, Path module)
      throws IOException, InterruptedException {
    Map<String, Path> libraries = new HashMap<>();
    Pom.below(tree).forEach(pom -> libraries.putIfAbsent(pom.coordinates(), pom.folder()));
    Set<Path> builds = new LinkedHashSet<>(List.of(root));
    while (true) {
      Path notes = runner.workspace().newFolder("maven");
      new Note()
          .put("module", List.of(module))
          .put("libraries", libraries.keySet())
          .put("whole", whole ? List.of(true) : List.of())
          .put("pom", builds.size() == 1 ? List.of() : List.of(aggregator(notes, builds)))
          .write(notes.resolve(Note.QUESTION));
      Note reactor = maven(runner, root, notes);
      if (reactor.words("missing").isEmpty()) {
        List<Note> built = BuiltModule.notesIn(notes);
        List<BuiltModule> found =
            built.stream().map(BuiltModule::of).filter(BuiltModule::hasBenchmarks).toList();
        List<Path> known = reactor.paths("modules").stream().map(Path::normalize).toList();
        return new Outcome(
            found,
            found.isEmpty()
                ? new MavenAdvice(tree, root, module).forNoBenchmarks(known, built)
                : "");
      }
      Set<Path> earlier = Set.copyOf(builds);
      for (String name : reactor.words("missing")) {
        Path library = Objects.requireNonNull(libraries.get(name));
        Path top = Pom.top(library, tree);
        // The top of its build may list it only in a profile.
        builds.add(earlier.contains(top) ? library : top);
      }
      if (builds.equals(earlier)) {
        reactor.words("missing").forEach(libraries::remove);
      }
    }
  }

  /** Runs Maven, and reads what it found. The extension chooses the phase. */
  private Note maven(BuildRunner runner, Path root, Path notes)
      throws IOException, InterruptedException {
    Path extension = ClassPath.copyPackage(Note.class, notes.resolve("extension"));
    BuildRunner.copyResource("components.xml", extension.resolve("META-INF/plexus"));
    List<String> words = new ArrayList<>(BuildRunner.program(root, "mvnw", "mvn"));
    words.addAll(
        List.of("-B", "-Dmaven.ext.class.path=" + extension, "-D" + Note.FOLDER + "=" + notes));
    // A jar that seems up to date may be a shaded one, with the classes of its time.
    words.addAll(List.of("-DskipTests", "-Dmaven.jar.forceCreation", "-Djar.forceCreation"));
    words.addAll(args);
    words.add("compile");
    try {
      runner.runWithoutJmh(words, BuildRunner.shown("mvn", args), root);
    } catch (BadInputException e) {

      if (Note.read(notes.resolve(Note.REACTOR)).words("stopped").isEmpty()) {
        String message = String.valueOf(e.getMessage());
        throw new BadInputException(message + MavenAdvice.forFailure(message), e);
      }
    }
    if (!Files.exists(notes.resolve(Note.REACTOR))) {
      throw new BadInputException(
          "Maven did not load the extension that asks it for the benchmarks; does something else set"
              + " maven.ext.class.path? Or build the project yourself, and give its jar or class path");
    }
    return Note.read(notes.resolve(Note.REACTOR));
  }

  private static Path aggregator(Path folder, Set<Path> builds) throws IOException {
    String modules =
        builds.stream()
            .map(
                build ->
                    folder.relativize(build).toString().replace("&", "&amp;").replace("<", "&lt;"))
            .map(path -> "<module>" + path + "</module>")
            .collect(Collectors.joining());
    return Files.writeString(folder.resolve(Pom.FILE), AGGREGATOR.formatted(modules));
  }
}
