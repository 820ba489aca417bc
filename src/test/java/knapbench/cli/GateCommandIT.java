package knapbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import knapbench.ChildJvm;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.storage.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged gate, with real forks, on the jars and the repository of another project. */
@DisabledOnOs(OS.WINDOWS)
class GateCommandIT {
  private static final Path KNAPBENCH = Path.of("target/knapbench.jar").toAbsolutePath();

  @TempDir static Path jars;
  private static Path base;
  private static Path head;
  private static Path thin;

  @TempDir Path folder;
  private Path project;
  private Path temporary;

  @BeforeAll
  static void buildTwoJars() throws IOException {
    Path classes = JmhJars.compile("gate/Sample.java", jars.resolve("classes"));
    base = JmhJars.pack(classes, "base.jar", JmhJars.CLASS_PATH);
    thin = JmhJars.pack(classes, "thin.jar", "");
    Files.createFile(classes.resolve("head"));
    head = JmhJars.pack(classes, "head jar.jar", JmhJars.CLASS_PATH);
  }

  @BeforeEach
  void makeFolders() throws IOException {
    project = Files.createDirectory(folder.resolve("a project"));
    temporary = Files.createDirectory(folder.resolve("tmp"));
  }

  @AfterEach
  void nothingIsLeftBehind() {
    assertThat(temporary).isDirectoryNotContaining(file -> !file.endsWith("jmh.lock"));
    assertThat(forks()).isEmpty();
  }

  @Test
  @Tag("slow")
  void newAllocationFailsAndTheSavedPairsSaySoAgain() throws Exception {
    Cli run =
        gate(
            "--base-jar",
            base,
            "--head-jar",
            head,
            "allocates",
            "--warmup=0.1",
            "--jvm-args=-Xms32m -Xmx32m",
            "--out=g");
    assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
    assertThat(run.out()).contains("Sample.allocates text=a,b: new allocation");
    assertThat(project.resolve("g.html"))
        .content()
        .contains("What grew", "title=\"Sample.allocates: 0");
    assertThat(Cli.run("gate", "--merge", project.resolve("g")).out()).isEqualTo(run.out());
  }

  @Test
  void anUncommittedCrashFailsAndTheRepositoryIsLeftAlone() throws Exception {
    commit(base);
    Files.write(project.resolve("source"), Files.readAllBytes(head));
    Cli run =
        gate(
            "--base=HEAD",
            "--build=cp source b.jar",
            "--jar=b.jar",
            "crashes",
            "--warmup=0.25",
            "--out=../g");
    assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
    Change change = Comparison.read(folder.resolve("g")).results().get(0);
    assertThat(change.verdict()).isEqualTo(Verdict.REGRESSED);
    assertThat(change.cause()).isEqualTo(Cause.CRASH);
    assertThat(change.note()).startsWith("crashed: java.lang.IllegalStateException: broken by a,b");
    assertThat(git("status", "--porcelain", "--ignored")).isEqualTo(" M source\n");
    assertThat(git("worktree", "list")).hasLineCount(1);
  }

  @Test
  void aFailureOnBothSidesIsASetUpProblemThatAFlagCanMend() throws Exception {
    Cli bare = gate("--base-jar", base, "--head-jar", base, "needsAFlag", "--warmup=0.25");
    assertThat(bare.exitCode()).as(bare.err()).isEqualTo(2);
    assertThat(bare.out())
        .contains("fails on both sides: java.lang.IllegalStateException: no flag");

    Cli mended =
        gate(
            "--base-jar",
            base,
            "--head-jar",
            base,
            "needsAFlag",
            "--warmup=0.25",
            "--jvm-args=-Xss2m -Ddemo=\"a b\"",
            "--format=markdown");
    assertThat(mended.exitCode()).as(mended.out()).isZero();
    assertThat(mended.out())
        .contains(
            "identical", "Ratio of each pair", "Forks ran on", System.getProperty("java.version"));
  }

  @Test
  void aHeadWhoseJvmCannotStartIsNoRegression() throws Exception {
    Cli run =
        gate(
            "--base-jar",
            base,
            "--head-jar",
            base,
            "crashes",
            "--warmup=0.25",
            "--head-jvm-args=-XX:+Nonsense");
    assertThat(run.exitCode()).as(run.out()).isEqualTo(2);
    assertThat(run.out()).contains("the head fails: the JVM did not start", "Nonsense");
  }

  @Test
  void aGateThatComparedNothingDoesNotPass() throws Exception {
    Cli run = gate("--base-jar", head, "--head-jar", base, "crashes", "--warmup=0.25");
    assertThat(run.exitCode()).as(run.out()).isEqualTo(2);
    assertThat(run.out()).contains("the base crashed", "Nothing was compared");
  }

  @Test
  void anUnknownRevisionAndABaseThatDoesNotBuildAreBadInput() throws Exception {
    commit(base);
    gate("--base=nowhere").assertRefused("unknown revision 'nowhere'");
    gate("--base=HEAD", "--build=echo no compiler; false")
        .assertRefused("(HEAD) does not build", "\n  no compiler");
  }

  @Test
  void aJmhJarThatTheBuildDidNotMakeIsNotTaken() throws Exception {
    commit(KNAPBENCH);
    Files.copy(KNAPBENCH, project.resolve("tool.jar"));

    gate("--base=HEAD", "--build=cp source a.jar", "zzz").assertRefused("no benchmark matches");
    gate("--base=HEAD", "--build=cp source a.jar; cp source b.jar")
        .assertRefused("several JMH jars [a.jar, b.jar]");
  }

  @Test
  void theFolderOfAKilledCommandGoesAndThatOfALiveOneStays() throws Exception {
    Path dead =
        Files.write(
            Files.createDirectory(temporary.resolve("knapbench-1")).resolve("owner.lock"),
            new byte[1]);
    Path live =
        Files.write(
            Files.createDirectory(temporary.resolve("knapbench-2")).resolve("owner.lock"),
            new byte[1]);
    try (FileChannel lock = FileChannel.open(live, StandardOpenOption.WRITE)) {
      lock.lock();
      gate("--base-jar", base, "--head-jar", head, "--list");
    }
    assertThat(dead.getParent()).doesNotExist();
    Files.delete(live);
    Files.delete(live.getParent());
  }

  @Test
  void aGateBesideAnotherJmhRunIsRefused() throws Exception {
    try (FileChannel lock =
        FileChannel.open(
            temporary.resolve("jmh.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      gate("--base-jar", base, "--head-jar", head).assertRefused("another JMH run");
    }
  }

  @Test
  void jarsWithNothingToCompareAreBadInput() {
    Cli.run("gate", "--base-jar", base, "--head-jar", KNAPBENCH)
        .assertRefused("no benchmark in common");
    Cli.run("gate", "--base-jar", base, "--head-jar", head, "zzz")
        .assertRefused("no benchmark matches");
    Cli.run("gate", "--base-jar", base, "--head-jar", "pom.xml").assertRefused("not a jar");
    Cli.run("gate", "--base-jar", base, "--head-jar", head, "--param=txt=1")
        .assertRefused("'text'?");
    Cli.run("gate", "--base-jar", thin, "--head-jar", head).assertRefused("not JMH itself");
    Cli.run("gate", "--base-jar", base, "--head-jar", head, "--head-java=src")
        .assertRefused("neither a JDK");
    Cli.run("gate", "--base-jar", base).assertRefused("give either");
  }

  @Test
  void anInterruptedGateStopsItsForksAndReportsNoCrash() throws Exception {
    Process gate = start("--base-jar", base, "--head-jar", head, "--warmup=60", "--out=g");
    while (gate.isAlive() && forks().stream().noneMatch(line -> line.contains("ForkedMain"))) {
      Thread.sleep(50);
    }
    assertThat(gate.isAlive()).isTrue();
    gate.destroy();
    assertThat(gate.waitFor()).isNotIn(0, 1);
    assertThat(Comparison.read(project.resolve("g")).outcome()).isEqualTo(Verdict.INCONCLUSIVE);
  }

  @Test
  void aListNamesWhatAFileOfOptionsLeavesAndWarnsOfTooSmallABudget() throws Exception {
    Files.writeString(
        project.resolve("gate.args"), "# Too slow.\n--exclude crashes\n--budget 2s\n");
    Cli run =
        gate(
            "--base-classpath",
            jars.resolve("classes") + File.pathSeparator + base,
            "--head-classpath",
            jars + "/*",
            "--list",
            "@gate.args");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains("Sample.allocates", "At least").doesNotContain("crashes");
    assertThat(run.err()).contains("will leave some unmeasured");
  }

  @Test
  @Tag("slow")
  void aGateResumesOnlyWithTheSameCode() throws Exception {
    List<Object> same =
        List.of("--base-jar", base, "allocates", "--warmup=0.1", "--measure-all", "--budget=1s");
    Function<List<Object>, Object[]> with =
        more -> Stream.concat(same.stream(), more.stream()).toArray();
    gate(with.apply(List.of("--head-jar", base, "--out=g")));
    gate(with.apply(List.of("--head-jar", head, "--resume=g")))
        .assertRefused("cannot resume g", "the code");
    Cli again = gate(with.apply(List.of("--head-jar", base, "--resume=g")));
    assertThat(Json.read(project.resolve("g")).findValues("recipe")).as(again.err()).hasSize(2);
  }

  private List<String> forks() {
    return ProcessHandle.allProcesses()
        .flatMap(process -> process.info().commandLine().stream())
        .filter(line -> line.contains(temporary + File.separator))
        .toList();
  }

  private Cli gate(Object... args) throws IOException, InterruptedException {
    int exitCode = start(args).waitFor();
    return new Cli(
        exitCode, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
  }

  private Process start(Object... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(ChildJvm.JAVA, "-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + temporary));
    command.addAll(List.of("-jar", KNAPBENCH.toString(), "gate"));
    Stream.of(args).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command)
        .directory(project.toFile())
        .redirectOutput(folder.resolve("out").toFile())
        .redirectError(folder.resolve("err").toFile())
        .start();
  }

  private void commit(Path source) throws IOException, InterruptedException {
    Files.copy(source, project.resolve("source"));
    git("init", "-q");
    git("add", "source");
    git(
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.com",
        "commit",
        "--no-gpg-sign",
        "-qm.");
  }

  private String git(String... args) throws IOException, InterruptedException {
    List<String> command = Stream.concat(Stream.of("git"), Stream.of(args)).toList();
    Path output = folder.resolve("git");
    Process git =
        new ProcessBuilder(command)
            .directory(project.toFile())
            .redirectOutput(output.toFile())
            .start();
    assertThat(git.waitFor()).isZero();
    return Files.readString(output);
  }
}
