package knapbench.harness.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import knapbench.ChildJvm;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Sides;
import knapbench.harness.jar.Workspace;
import knapbench.harness.results.Commands;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Ordinary kinds of checkout, with a build that succeeds only if it finds what it needs. */
@DisabledOnOs(OS.WINDOWS)
class RevisionBuilderTest {
  @TempDir Path folder;

  @BeforeEach
  void makeRepositories() throws Exception {
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("b.jar")))) {
      jar.putNextEntry(new ZipEntry("META-INF/BenchmarkList"));
      jar.write('#');
    }
    shell(
        "for r in lib app; do git init -q -b main $r; for n in 1 2; do echo $n >$r/a; git -C $r add a; git -C $r commit -qm $n; done; done");
  }

  @Test
  void submodulesAreThereOnBothSides() throws Exception {
    shell(
        "cd app; git submodule -q add ../lib lib; git commit -qm lib; cd ..; git clone -q --recurse-submodules app ci");
    assertThat(built("test -f lib/a && git submodule update --init", "HEAD", null)).hasSize(2);
  }

  @Test
  void aBuildSeesTheRemotesBranches() throws Exception {
    shell("git clone -q app ci; cd ci; git checkout -q --detach; git branch -qD main; echo 3 >a");
    assertThat(built("git rev-parse --verify origin/main", "HEAD~1", null))
        .containsExactly("1", "3");
  }

  @Test
  void aShallowBaseHasALog() throws Exception {
    shell(
        "cd app; git checkout -qb pr; echo 3 >a; git commit -qam 3; cd ..; git clone -q --depth 1 -b pr file://$PWD/app ci;"
            + " git -C ci fetch -q --depth 1 origin main:refs/remotes/origin/main");
    assertThat(built("git log --oneline", "origin/main", null)).containsExactly("2", "3");
  }

  @Test
  void aHeadIsACommitAndARangeNamesIt() throws Exception {
    shell("git clone -q app ci; echo 3 >ci/a");
    assertThat(built("true", "HEAD~1", "HEAD")).containsExactly("1", "2");
    assertThatThrownBy(() -> built("true", "HEAD~1..HEAD", null)).hasMessageContaining("--head");
  }

  @Test
  void aSideReadsUntrackedFilesAndCannotChangeTheUsers() throws Exception {
    shell(
        "git clone -q app ci; cd ci; echo work >.git/info/exclude; mkdir work; echo mine >work/in;"
            + " echo mine >notes; ln -s \"$PWD/notes\" work/link");
    try (Workspace workspace = new Workspace()) {
      Sides sides = sides(workspace, "true", "HEAD~1", "HEAD");
      for (Side side : List.of(sides.base(), sides.head())) {
        for (String name : List.of("work/in", "work/link", "notes")) {
          assertThat(side.folder().resolve(name)).hasContent("mine");
          Files.writeString(side.folder().resolve(name), "overwritten");
        }
        Files.delete(side.folder().resolve("work/in"));
      }
    }
    assertThat(folder.resolve("ci/work/in")).hasContent("mine");
    assertThat(folder.resolve("ci/notes")).hasContent("mine");
  }

  @Test
  void theBaseGetsTheFilesOfGitLfsAndNotTheirPointers() throws Exception {
    assumeTrue(Commands.output(List.of("git", "lfs", "version")).isPresent(), "no Git LFS");
    shell(
        "git init -q ci; cd ci; git lfs install --local; git lfs track a; echo large >a; git add -A; git commit -qm 1");
    assertThat(built("true", "HEAD", null)).containsExactly("large", "large");
  }

  @Test
  void aBuildEndsWithTheJvmThatAskedForIt() throws Exception {
    Process supervisor =
        new ProcessBuilder(
                ChildJvm.JAVA,
                "-cp",
                System.getProperty("java.class.path"),
                Supervisor.class.getName(),
                "sleep",
                "600")
            .start();
    while (supervisor.isAlive() && supervisor.children().findAny().isEmpty()) {
      Thread.sleep(20);
    }
    ProcessHandle build = supervisor.children().findAny().orElseThrow();
    supervisor.getOutputStream().close();
    supervisor.waitFor();
    // A killed process may wait to be reaped, but has no program any more.
    for (int wait = 0; wait < 500 && build.info().command().isPresent(); wait++) {
      Thread.sleep(20);
    }
    assertThat(build.info().command()).isEmpty();
  }

  /** The content of the file "a" on each side. */
  private List<String> built(String check, String base, String head) throws IOException {
    try (Workspace workspace = new Workspace()) {
      Sides sides = sides(workspace, check, base, head);
      return List.of(
          Files.readString(sides.base().folder().resolve("a")).strip(),
          Files.readString(sides.head().folder().resolve("a")).strip());
    }
  }

  private Sides sides(Workspace workspace, String check, String base, String head) {
    String build = check + " && cp '" + folder.resolve("b.jar") + "' .";
    return new RevisionBuilder(
            new ProjectBuilder(workspace, note -> {}, build, List.of(), Path.of("b.jar")),
            new BuildCache(folder.resolve("cache"), 0))
        .build(base, head, folder.resolve("ci"));
  }

  private void shell(String script) throws IOException, InterruptedException {
    Path settings =
        Files.writeString(
            folder.resolve("gitconfig"),
            "[user]\nname=t\nemail=t@example.com\n[protocol \"file\"]\nallow=always\n");
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-ec", script)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell.environment().put("GIT_CONFIG_GLOBAL", settings.toString());
    Process process = shell.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }
}
