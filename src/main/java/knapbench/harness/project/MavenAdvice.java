package knapbench.harness.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.harness.project.maven.BenchmarkSources;
import knapbench.harness.project.maven.Note;

/**
 * Says what to add when a Maven build fails or makes no benchmarks.
 *
 * @param module the part that was wanted
 */
record MavenAdvice(Path tree, Path root, Path module) {
  /** The words of the enforcer plugin, and of a plugin that needs a newer Maven. */
  private static final Pattern VERSION =
      Pattern.compile(
          "Detected (Maven|JDK) [Vv]ersion.* allowed range \\[?([\\d.]*\\d)(?:,\\))?\\.?$"
              + "|requires (Maven) version ([\\d.]*\\d)",
          Pattern.MULTILINE);

  /** A further line for the message of a failed build; empty if there is nothing to add. */
  static String forFailure(String message) {
    Matcher needs = VERSION.matcher(message);
    if (!needs.find()) {
      return "";
    }
    String version = needs.group(2) == null ? needs.group(4) : needs.group(2);
    return "JDK".equals(needs.group(1))
        ? "\nIt needs JDK " + version + " or later; point JAVA_HOME at one."
        : "\nIt needs Maven " + version + " or later; put one first on the PATH.";
  }

  /**
   * Why there are no benchmarks.
   *
   * @param reactor the folders of the modules that Maven knows
   * @param built the notes of those that should have had some
   */
  String forNoBenchmarks(List<Path> reactor, List<Note> built) {
    List<String> lines =
        Stream.concat(
                built.stream().map(this::notGenerated),
                Pom.below(module)
                    .map(Pom::folder)
                    .filter(folder -> !reactor.contains(folder))
                    .filter(folder -> !BenchmarkSources.in(folder).isEmpty())
                    .map(this::notListed))
            .toList();
    return lines.isEmpty()
        ? "no source of a Maven module has a @Benchmark"
        : String.join("\n", lines);
  }

  private String notGenerated(Note note) {
    List<String> remedies = new ArrayList<>();
    note.paths("poms").stream()
        .flatMap(file -> Pom.read(file).stream())
        .flatMap(Pom::benchmarkProfiles)
        .filter(id -> !note.words("profiles").contains(id))
        .distinct()
        .forEach(id -> remedies.add("add --build-args=-P" + id));
    for (String place : note.words("lacksGeneratorIn")) {
      remedies.add("add org.openjdk.jmh:jmh-generator-annprocess to its POM's " + place);
    }
    return "JMH's generator did not run in %s: %s"
        .formatted(
            name(note.path("module").orElseThrow().normalize()),
            remedies.isEmpty()
                ? "see that its POM compiles the benchmarks, with annotation processing on"
                : String.join(", or ", remedies));
  }

  private String notListed(Path folder) {
    List<String> profiles = new ArrayList<>();
    Path top = folder;
    for (Optional<Pom> above = Pom.listing(top, tree);
        above.isPresent();
        above = Pom.listing(top, tree)) {
      above.get().profileWith(top).ifPresent(profiles::add);
      top = above.get().folder();
    }
    return top.equals(root) && !profiles.isEmpty()
        ? "%s is a module only in a profile: add --build-args=-P%s"
            .formatted(name(folder), String.join(",", profiles))
        : "%s has benchmarks and a build of its own: give --project %s"
            .formatted(name(folder), name(folder));
  }

  private String name(Path folder) {
    return folder.equals(tree) ? "the project" : tree.relativize(folder).toString();
  }
}
