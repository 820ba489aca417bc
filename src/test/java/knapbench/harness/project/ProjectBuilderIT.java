package knapbench.harness.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.Commands;
import knapbench.harness.results.Jdk;
import knapbench.storage.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real builds. scripts/check-projects goes on to measure them. */
@DisabledOnOs(OS.WINDOWS)
class ProjectBuilderIT {
  private static final String DIGEST = "bench.DigestBenchmark.digest";
  private static final Path INSTALLED = Path.of(System.getProperty("user.home"), ".m2/repository");

  private static final String RUNS_JMH =
      """
      <profiles><profile><id>measure</id>
        <properties><maven.compiler.proc>full</maven.compiler.proc></properties>
        <build><plugins><plugin>
          <groupId>org.codehaus.mojo</groupId><artifactId>exec-maven-plugin</artifactId><version>3.6.3</version>
          <executions><execution><phase>test-compile</phase><goals><goal>exec</goal></goals><configuration>
            <classpathScope>test</classpathScope><executable>java</executable>
            <environmentVariables><SIZE>large</SIZE></environmentVariables>
            <arguments><argument>-Xss2m</argument><argument>-classpath</argument><classpath/>
              <argument>org.openjdk.jmh.Main</argument><argument>-bm</argument><argument>ss</argument></arguments>
          </configuration></execution></executions>
        </plugin></plugins></build>
      </profile></profiles></project>
      """;

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  @BeforeEach
  void markTheTopOfTheRepository() throws IOException {
    folder = folder.toRealPath();
    Files.createDirectory(folder.resolve(".git"));
  }

  @Test
  void aLibraryOutsideTheReactorIsBuiltAndNotInstalled() throws IOException {
    copy("maven-outside", folder);
    Files.writeString(
        Files.createDirectory(folder.resolve("target")).resolve("outside-library-1-SNAPSHOT.jar"),
        "old");
    assertThatThrownBy(() -> side(folder)).hasMessageEndingWith("give --project benchmarks");
    assertBuiltWithItsLibrary();
  }

  @Test
  @Tag("slow")
  void mavenFourBuildsItToo() throws IOException {
    String home = System.getenv("KNAPBENCH_MAVEN4");
    assumeTrue(home != null, "KNAPBENCH_MAVEN4 does not name the folder of a Maven 4");
    copy("maven-outside", folder);
    Files.writeString(folder.resolve("benchmarks/mvnw"), "exec '" + home + "/bin/mvn' \"$@\"");
    assertBuiltWithItsLibrary();
  }

  @Test
  void aProfileIsNamedAndItsRunOfJmhIsReadAndPrevented() throws IOException {
    copy("maven-tests", folder);
    edit("pom.xml", "<properties>", "<properties><maven.compiler.proc>none</maven.compiler.proc>");
    edit("pom.xml", "</project>", RUNS_JMH);
    assertThatThrownBy(() -> side(folder)).hasMessageEndingWith("add --build-args=-Pmeasure");
    Side side = side(folder, "-Pmeasure");
    assertThat(JarBenchmarks.of(side).names()).containsExactly(DIGEST);
    assertThat(side.build().hostFlags()).containsExactly("-Xss2m");
    assertThat(side.build().jmhArgs()).containsExactly("-bm", "ss");
    assertThat(side.build().environment()).isEqualTo(Map.of("SIZE", "large"));
  }

  @Test
  @Tag("slow")
  void aBuildThatStartsJmhInAnotherWayIsStopped() throws IOException {
    copy("maven-tests", folder);
    Files.writeString(
        folder.resolve("src/test/java/bench/Start.java"),
        "package bench; class Start { public static void main(String[] a) throws Exception {"
            + " System.setProperty(\"jmh.ignoreLock\", \"true\"); org.openjdk.jmh.Main.main(new String[0]); } }");
    edit("pom.xml", "</project>", RUNS_JMH.replace("org.openjdk.jmh.Main", "bench.Start"));
    assertThatThrownBy(() -> side(folder, "-Pmeasure")).hasMessageContaining("starts JMH itself");
  }

  @Test
  @Tag("slow")
  void aMissingGeneratorIsNamed() throws IOException {
    copy("maven-tests", folder);
    edit(
        "pom.xml",
        "<version>3.14.1</version>",
        "<version>3.14.1</version><configuration><annotationProcessorPaths><path><groupId>org.jspecify</groupId>"
            + "<artifactId>jspecify</artifactId><version>1.0.0</version></path></annotationProcessorPaths></configuration>");
    assertThatThrownBy(() -> side(folder))
        .hasMessageEndingWith("jmh-generator-annprocess to its POM's annotationProcessorPaths");
  }

  @Test
  @Tag("slow")
  void anEarlierJarIsNeitherTakenNorDeletedOnAJdkThatRunsNoProcessorUnasked() throws IOException {
    Path jdk = newerJdk();
    copy("maven-tests", folder);
    Files.writeString(folder.resolve("mvnw"), "JAVA_HOME='" + jdk + "' exec mvn \"$@\"");
    Path jar = Files.createDirectory(folder.resolve("target")).resolve("benchmarks.jar");
    Files.copy(Path.of("target/knapbench.jar"), jar);
    assertThat(JarBenchmarks.of(side(folder)).names()).containsExactly(DIGEST);
    assertThat(jar).exists();
  }

  @Test
  @Tag("slow")
  void aMavenToolchainRunsTheForks() throws IOException {
    Path jdk = newerJdk();
    copy("maven-tests", folder);
    Files.writeString(
        folder.resolve("toolchains.xml"),
        "<toolchains><toolchain><type>jdk</type><provides><version>25</version></provides><configuration><jdkHome>"
            + jdk
            + "</jdkHome></configuration></toolchain></toolchains>");
    edit(
        "pom.xml",
        "<version>3.14.1</version>",
        "<version>3.14.1</version><configuration><jdkToolchain><version>25</version></jdkToolchain></configuration>");
    assertThat(side(folder, "-t", "toolchains.xml").java()).isEqualTo(jdk.resolve("bin/java"));
  }

  @Test
  @Tag("slow")
  void severalModulesAreListedAndOneCanBeChosen() throws IOException {
    copy("maven-modules", folder);
    copy("maven-tests", folder.resolve("other"));
    edit(
        "pom.xml",
        "</project>",
        "<profiles><profile><id>more</id><modules><module>other</module></modules></profile></profiles></project>");
    assertThatThrownBy(() -> side(folder.resolve("other")))
        .hasMessageEndingWith("other is a module only in a profile: add --build-args=-Pmore");
    assertThatThrownBy(() -> side(folder, "-Pmore"))
        .hasMessageEndingWith("--project:\n  bench\n  other");
    assertThat(JarBenchmarks.of(side(folder.resolve("bench"))).names()).containsExactly(DIGEST);
    assertThatThrownBy(() -> side(folder.resolve("core")))
        .hasMessageContaining("no source of a Maven module has a @Benchmark");
  }

  @Test
  @Tag("slow")
  void aShadedLibraryIsPackagedAfreshEachTime() throws IOException {
    copy("maven-modules", folder);
    edit(
        "core/pom.xml",
        "<plugins>",
        "<plugins><plugin><artifactId>maven-shade-plugin</artifactId><version>3.6.1</version>"
            + "<executions><execution><goals><goal>shade</goal></goals></execution></executions></plugin>");
    Path jar = folder.resolve("core/target/core-1-SNAPSHOT.jar");
    assertThat(side(folder).classPath()).contains(jar);
    byte[] first = classIn(jar);
    edit("core/src/main/java/lib/Digest.java", "ROUNDS = 1", "ROUNDS = 3");
    assertThat(side(folder).classPath()).contains(jar);
    assertThat(classIn(jar)).isNotEqualTo(first);
  }

  @Test
  void aGradleSourceSetIsFoundAmongIsolatedProjects() throws IOException {
    assumeGradle();
    copy("gradle", folder);
    edit("build.gradle", "tasks.register('jmh'", "// tasks.register('jmh'");
    Files.writeString(
        folder.resolve("gradle.properties"), "org.gradle.unsafe.isolated-projects=true");
    assertThat(JarBenchmarks.of(side(folder)).names()).containsExactly(DIGEST);
  }

  @Test
  @Tag("slow")
  void aJavaExecGivesItsToolchainAndSettings() throws IOException {
    assumeGradle();
    Path jdk = newerJdk();
    Jdk newer = Jdk.of(jdk.resolve("bin/java")).orElseThrow();
    copy("gradle", folder);
    edit(
        "build.gradle",
        "Main' }",
        "Main'; maxHeapSize = '99m'; systemProperty 'a', 'b c'; environment 'E', 'f'; args '-t', '2'; workingDir 'src' }\n"
            + "java.toolchain.languageVersion = JavaLanguageVersion.of("
            + newer.feature()
            + ")");
    Side side = side(folder);
    assertThat(Optional.ofNullable(side.java()).flatMap(Jdk::of).map(Jdk::feature))
        .contains(newer.feature());
    assertThat(side.build().hostFlags()).containsExactlyInAnyOrder("-Da=b c", "-Xmx99m");
    assertThat(side.build().jmhArgs()).containsExactly("-t", "2");
    assertThat(side.build().environment()).isEqualTo(Map.of("E", "f"));
    assertThat(side.folder()).isEqualTo(folder.resolve("src"));
  }

  @Test
  @Tag("slow")
  void thePluginsTaskGivesItsClassPathAndSettings() throws IOException {
    assumeGradle();
    assumeTrue(
        Files.exists(INSTALLED.resolve("me/champeau/jmh/jmh-gradle-plugin/0.7.3")),
        "me.champeau.jmh 0.7.3 is not in the local Maven repository");
    copy("gradle-block", folder);
    Side side = side(folder);
    assertThat(side.classPath())
        .containsSubsequence(
            folder.resolve("extra/build/libs/extra.jar"),
            folder.resolve("build/libs/block-jmh.jar"));
    assertThat(JarBenchmarks.of(side).names()).containsExactly("b.Sum.loop");
    assertThat(side.allJvmFlags()).containsExactly("-Dblock=yes");
    assertThat(side.build().jmhArgs()).containsSequence("-p", "size=5000");
    assertThat(side.build().environment()).isEqualTo(Map.of("BLOCK", "yes"));
  }

  @Test
  void aWrapperComesFirstAndAFolderWithNoBuildIsRefused() throws IOException {
    assertThatThrownBy(() -> side(folder)).hasMessageContaining("has no pom.xml, build.gradle");
    copy("gradle", folder);
    Files.writeString(folder.resolve("gradlew"), "echo the wrapper ran with \"$@\"; exit 1");
    assertThatThrownBy(() -> side(folder, "-Dapi.token=abc"))
        .hasMessageContaining("the wrapper ran")
        .hasMessageNotContaining("=abc");
  }

  @Test
  void aBuildThatWantsANewerMavenSaysWhich() throws IOException {
    copy("maven-tests", folder);
    Files.writeString(
        folder.resolve("mvnw"),
        "echo '[ERROR] Detected Maven Version: 3.8.7 is not in the allowed range [3.9,).'; exit 1");
    assertThatThrownBy(() -> side(folder)).hasMessageContaining("It needs Maven 3.9 or later");
  }

  private void assertBuiltWithItsLibrary() {
    Side side = side(folder.resolve("benchmarks"));
    assertThat(side.classPath())
        .startsWith(folder.resolve("benchmarks/target/classes"), folder.resolve("target/classes"));
    assertThat(side.folder()).isEqualTo(folder.resolve("benchmarks"));
    assertThat(INSTALLED.resolve("example/outside-library")).doesNotExist();
    assertThat(String.join("\n", notes))
        .contains("JDK: " + Jdk.current(), "classes: benchmarks/target/classes, target/classes");
  }

  private Side side(Path project, String... args) {
    try (Workspace workspace = new Workspace()) {
      return new ProjectBuilder(workspace, notes::add, null, List.of(args), null).build(project);
    }
  }

  private void edit(String file, String old, String replacement) throws IOException {
    String text = Files.readString(folder.resolve(file));
    assertThat(text).contains(old);
    Files.writeString(folder.resolve(file), text.replace(old, replacement));
  }

  private static byte[] classIn(Path jar) throws IOException {
    try (FileSystem files = FileSystems.newFileSystem(jar)) {
      return Files.readAllBytes(files.getPath("lib/Digest.class"));
    }
  }

  private static void assumeGradle() {
    assumeTrue(
        Commands.output(List.of("gradle", "--version")).isPresent(), "Gradle is not on the PATH");
  }

  /** Another JDK beside this one, of version 23 or later. */
  private static Path newerJdk() throws IOException {
    Path own = Path.of(System.getProperty("java.home")).toRealPath();
    Optional<Path> found;
    try (Stream<Path> homes = Files.list(own.getParent())) {
      found =
          homes
              .filter(home -> !Files.isSymbolicLink(home) && !home.equals(own))
              .filter(
                  home ->
                      Jdk.of(home.resolve("bin/java"))
                          .filter(jdk -> jdk.feature() >= 23)
                          .isPresent())
              .findFirst();
    }
    assumeTrue(found.isPresent(), "no JDK 23 or later lies beside this one");
    return found.orElseThrow();
  }

  private static void copy(String name, Path target) throws IOException {
    Folders.copy(Path.of("src/test/resources/projects", name), target, file -> true);
  }
}
