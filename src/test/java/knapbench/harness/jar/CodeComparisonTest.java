package knapbench.harness.jar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @CsvSource({
    "A$$Lambda$1/0x01, A, true",
    "jdk.proxy1.$Proxy0, __dynamic_proxy__, true",
    "java.lang.invoke.LambdaForm$MH/0x01, __JVM_LookupDefineClass__, true",
    "B/0x01, A, false",
    "p.Plugin, __JVM_DefineClass__, false",
    "B, __JVM_DefineClass__, false",
    "java.lang.ProcessImpl, jrt:/java.base, false"
  })
  void onlyAClassOfKnownOriginIsProvenTheSame(String name, String source, boolean same)
      throws IOException {
    try (CodeComparison code = compare(SOURCE, "data")) {
      assertThat(code.isSame(Map.of("A", "file:/a.jar", name, source))).isEqualTo(same);
    }
  }

  @Test
  void aDifferingClassThatIsReadAsDataCounts() throws IOException {
    String reading = SOURCE.replace("x + 1", "\"B.class\".length()");
    try (CodeComparison code =
        comparison(jar("base", reading, ""), jar("head", reading.replace("g = 1", "g = 2"), ""))) {
      assertThat(code.isSame(LOADED)).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"META-INF/MANIFEST.MF", "META-INF/versions/21/B.class", "plugins/B.class"})
  void aManifestOrAClassUnderAnotherPathCounts(String entry) throws IOException {
    Path base = jar("base", SOURCE, "");
    Path head = jar("head", SOURCE, "");
    try (FileSystem zip = FileSystems.newFileSystem(head)) {
      Files.createDirectories(zip.getPath(entry).getParent());
      byte[] manifest =
          "Manifest-Version: 1.0\nMulti-Release: true\n".getBytes(StandardCharsets.UTF_8);
      Files.write(
          zip.getPath(entry),
          entry.endsWith("MF") ? manifest : Files.readAllBytes(zip.getPath("B.class")));
    }
    try (CodeComparison code = comparison(base, head)) {
      assertThat(code.isSame(LOADED)).isFalse();
    }
  }

  @Test
  void theFolderEntryOfSomeArchiversIsPassedOver() throws IOException {
    Path jar = folder.resolve("dot.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("./"));
    }
    try (CodeComparison code = comparison(jar, jar)) {
      assertThat(code.isSame(Map.of("java.lang.Object", "jrt:/java.base"))).isTrue();
    }
  }

  private CodeComparison compare(String source, String resource) throws IOException {
    return comparison(jar("base", SOURCE, "data"), jar("head", source, resource));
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

  private static CodeComparison comparison(Path base, Path head) throws IOException {
    return new CodeComparison(List.of(base), List.of(head));
  }
}
