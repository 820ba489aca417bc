package knapbench.harness.jar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeComparisonTest {
  private static final String SOURCE =
      "class A { int f(int x) { return x + 1; } } class B { int g = 1; }";
  private static final Map<String, String> LOADED =
      Map.of("A", "file:/a.jar", "java.lang.Object", "jrt:/java.base");

  @TempDir Path folder;

  @Test
  void commentsNamesOfLocalsAndClassesThatAreNotLoadedDoNotCount() throws IOException {
    try (CodeComparison code =
        compare("// A comment.\n" + SOURCE.replace("x", "y").replace("g = 1", "g = 2"), "data")) {
      assertThat(code.isSame(LOADED)).isTrue();
      assertThat(code.isSame(Map.of("B", "file:/a.jar"))).isFalse();
      assertThat(code.isSame(Map.of("Plugin", "file:/elsewhere.jar"))).isFalse();
      assertThat(code.isSame(Map.of())).as("without a log").isFalse();
    }
  }

  @Test
  void aResourceCounts() throws IOException {
    try (CodeComparison code = compare(SOURCE, "date")) {
      assertThat(code.isSame(LOADED)).isFalse();
    }
  }

  private CodeComparison compare(String source, String resource) throws IOException {
    return new CodeComparison(jar("base", SOURCE, "data"), jar("head", source, resource));
  }

  private Path jar(String name, String source, String resource) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(name));
    Files.writeString(classes.resolve("input.txt"), resource);
    Path file = Files.writeString(folder.resolve("A.java"), source);
    Path jar = folder.resolve(name + ".jar");
    run(
        "javac",
        "-g",
        "-proc:none",
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        classes.toString(),
        file.toString());
    run("jar", "cf", jar.toString(), "-C", classes.toString(), ".");
    return jar;
  }

  private static void run(String tool, String... args) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }
}
