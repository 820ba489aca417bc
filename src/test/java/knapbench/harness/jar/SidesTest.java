package knapbench.harness.jar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhMode;
import knapbench.storage.Folders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.Main;
import org.openjdk.jmh.runner.BenchmarkListEntry;

/** Sides that were built from a repository. */
class SidesTest {
  private static final Path JMH = ClassPath.holding(Main.class);
  private static final Map<String, String> LOADED = Map.of("p.Pages", "file:/any");
  private static final String FEW = "@Benchmark public int few() { return Pages.read(4); }";

  @TempDir Path folder;

  @Test
  void anEditedOrNewBenchmarkRunsOnTheBasesLibrary() throws Exception {
    String edited =
        FEW.replace("4", "2") + "@Benchmark public int many() { return Pages.read(8); }";
    Sides sides = new Sides(side("base", 10, FEW), side("head", 20, edited));
    try (Workspace workspace = new Workspace()) {
      HeadOnBase third = sides.headOnBase(workspace).orElseThrow();
      assertThat(third.changed()).containsExactly("p.Read.few", "p.Read.many");
      assertThat(JarBenchmarks.of(third.side()).entries()).hasSize(3);
      try (URLClassLoader loader = ClassPath.loader(third.side().classPath(), null)) {
        Object read = loader.loadClass("p.Read").getConstructor().newInstance();
        assertThat(read.getClass().getMethod("few").invoke(read)).isEqualTo(20);
        assertThat(read.getClass().getMethod("many").invoke(read)).isEqualTo(80);
      }
    }
  }

  @Test
  void aChangeOfTheLibraryAloneNeedsNoThirdSideAndIsComparable() throws IOException {
    Sides sides = new Sides(side("base", 10, FEW), side("head", 20, "\n// A comment.\n" + FEW));
    try (Workspace workspace = new Workspace();
        CodeComparison code = new CodeComparison(sides)) {
      assertThat(sides.headOnBase(workspace)).isEmpty();
      assertThat(code.whyNotComparable(LOADED)).isEmpty();
      assertThat(sides.base().settingsThatDiffer(sides.head())).isEmpty();
    }
  }

  @Test
  void aChangedClassThatCameFromElsewhereIsNeverIdentical() throws IOException {
    Path release = side("release", 10, FEW).classPath().get(0);
    Side base = side("base", 10, FEW);
    Side head = side("head", 20, FEW);
    try (CodeComparison code =
        new CodeComparison(new Sides(on(base, release), on(head, release)))) {
      assertThat(code.whyNotComparable(LOADED).orElseThrow())
          .endsWith("but p.Pages was loaded from " + release);
      assertThat(code.isSame(LOADED)).isFalse();
      assertThat(code.whyNotComparable(Map.of("p.Read", "file:/any"))).isEmpty();
    }
    List<Side> shadowed = new ArrayList<>();
    for (Side side : List.of(base, head)) {
      Folders.copy(release, side.folder().resolve("old"), file -> true);
      shadowed.add(on(side, side.folder().resolve("old")));
    }
    try (CodeComparison code = new CodeComparison(new Sides(shadowed.get(0), shadowed.get(1)))) {
      assertThat(code.whyNotComparable(LOADED).orElseThrow()).endsWith("another copy in old");
    }
  }

  @Test
  void theBuildsArgumentsComeBeforeTheAnnotationsAndCountAsAChange() throws IOException {
    Side plain =
        side(
            "base",
            1,
            "@Param(\"1\") int n; @Fork(jvmArgs = \"-Da\") " + FEW + FEW.replace("few", "more"));
    Side set = with(plain, "-e Other -p n=5,6 -bm avgt -t 2 -jvmArgsAppend -Xint few");
    JarBenchmarks listing = JarBenchmarks.of(set);
    BenchmarkId first = new BenchmarkId("p.Read.few", JmhMode.AVGT, 2, Map.of("n", "5"));
    assertThat(listing.select(List.of(new Selection(Pattern.compile(""), Map.of()))))
        .containsExactly(first, new BenchmarkId("p.Read.few", JmhMode.AVGT, 2, Map.of("n", "6")));
    assertThat(
            listing.select(
                List.of(new Selection(Pattern.compile("more|Other"), Map.of("n", List.of("7"))))))
        .containsExactly(new BenchmarkId("p.Read.more", JmhMode.AVGT, 2, Map.of("n", "7")));
    BenchmarkListEntry entry = listing.entry(first);
    assertThat(entry.getJvmArgs().get()).containsExactly("-Da");
    assertThat(entry.getJvmArgsAppend().get()).containsExactly("-Xint");
    assertThat(entry.generatedTarget())
        .isEqualTo("p.jmh_generated.Read_few_jmhTest.few_AverageTime");
    assertThat(plain.settingsThatDiffer(set)).containsExactly("JVM flags", "JMH arguments");
  }

  @Test
  void aSecretGoesIntoNeitherTheNameNorTheDigest() {
    Side jar = Side.of(Path.of("a.jar"));
    Side one = jar.on(null, List.of("-Dapi.token=1"));
    Side other = jar.on(null, List.of("-Dapi.token=2"));
    assertThat(one.name()).isEqualTo("a.jar with -Dapi.token=***");
    assertThat(one.settingsDigest())
        .isEqualTo(other.settingsDigest())
        .isNotEqualTo(jar.settingsDigest());
    assertThat(one.settingsThatDiffer(other)).containsExactly("JVM flags");
  }

  private static Side with(Side side, String jmhArgs) {
    BuildSettings build = new BuildSettings(List.of(), List.of(jmhArgs.split(" ", -1)), Map.of());
    return new Side(side.classPath(), "set", side.folder(), null, List.of(), build, side.tree());
  }

  private static Side on(Side side, Path first) {
    List<Path> classPath = new ArrayList<>(side.classPath());
    classPath.add(0, first);
    return new Side(classPath, "on", side.folder(), null, List.of(), side.build(), side.tree());
  }

  private Side side(String name, int cost, String benchmarks) throws IOException {
    Path top = folder.resolve(name);
    Path sources = Files.createDirectories(top.resolve("src/main/java/p"));
    Path classes = Files.createDirectory(top.resolve("classes"));
    String start = "package p; import org.openjdk.jmh.annotations.*; ";
    List<String> args = new ArrayList<>(List.of("-d", classes.toString()));
    args.addAll(List.of("-processorpath", System.getProperty("java.class.path")));
    for (Map.Entry<String, String> source :
        Map.of(
                "Pages",
                    "public class Pages { static int read(int n) { return n * " + cost + "; } }",
                "Read", "@State(Scope.Thread) public class Read { " + benchmarks + " }",
                "Other", "public class Other { " + FEW + " }")
            .entrySet()) {
      args.add(
          Files.writeString(sources.resolve(source.getKey() + ".java"), start + source.getValue())
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler().run(null, null, null, args.toArray(String[]::new)))
        .isZero();
    return new Side(
        List.of(classes, JMH), name, top, null, List.of(), BuildSettings.NONE, new BuiltTree(top));
  }
}
