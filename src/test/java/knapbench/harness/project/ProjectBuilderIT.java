package knapbench.harness.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.Commands;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real builds. scripts/check-projects goes on to measure them. */
@DisabledOnOs(OS.WINDOWS)
class ProjectBuilderIT {
  @TempDir Path folder;

  @Test
  @Tag("slow")
  void severalModulesAreListedAndOneCanBeChosen() throws IOException {
    copy("maven-modules", folder);
    copy("maven-tests", folder.resolve("other"));
    Path pom = folder.resolve("pom.xml");
    String profile =
        "<profiles><profile><id>more</id><modules><module>other</module></modules></profile></profiles>";
    Files.writeString(pom, Files.readString(pom).replace("</project>", profile + "</project>"));
    assertThatThrownBy(() -> benchmarks(folder, "-Pmore"))
        .hasMessageEndingWith("--project:\n  bench\n  other");
    assertThat(benchmarks(folder.resolve("bench"))).containsExactly("bench.DigestBenchmark.digest");
    assertThatThrownBy(() -> benchmarks(folder.resolve("core")))
        .hasMessageContaining("looked for JMH's META-INF/BenchmarkList");
  }

  @Test
  void aGradleSourceSetIsFound() throws IOException {
    assumeTrue(
        Commands.output(List.of("gradle", "--version")).isPresent(), "Gradle is not on the PATH");
    copy("gradle", folder);
    assertThat(benchmarks(folder)).containsExactly("bench.DigestBenchmark.digest");
  }

  @Test
  void aWrapperComesFirstAndAFolderWithNoBuildIsRefused() throws IOException {
    assertThatThrownBy(() -> benchmarks(folder))
        .hasMessageContaining("has no pom.xml, build.gradle");
    copy("gradle", folder);
    Files.writeString(folder.resolve("gradlew"), "echo the wrapper ran; exit 1");
    assertThatThrownBy(() -> benchmarks(folder)).hasMessageContaining("the wrapper ran");
  }

  private static List<String> benchmarks(Path project, String... args) {
    try (Workspace workspace = new Workspace()) {
      return JarBenchmarks.of(
              new ProjectBuilder(workspace, note -> {}, null, List.of(args), null)
                  .build(project)
                  .classPath())
          .names();
    }
  }

  private static void copy(String name, Path target) throws IOException {
    Path source = Path.of("src/test/resources/projects", name);
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = target.resolve(source.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }
}
