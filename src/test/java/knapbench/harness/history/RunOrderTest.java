package knapbench.harness.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import knapbench.harness.results.Commands;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.MadeUpResults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunOrderTest {
  @TempDir Path folder;

  @Test
  void filesNamedByCommitAreInGitsOrderOnlyWhereGitKnowsThem() {
    String repository = folder.toString();
    Commands.output(List.of("git", "init", repository));
    List<String> commits = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      Commands.output(
          List.of(
              "git",
              "-C",
              repository,
              "-c",
              "user.name=t",
              "-c",
              "user.email=t@example.com",
              "commit",
              "--no-gpg-sign",
              "--allow-empty",
              "-m",
              "c" + i));
      commits.add(
          Commands.output(List.of("git", "-C", repository, "rev-parse", "--short=12", "HEAD"))
              .orElseThrow());
    }
    RunOrder known = order(commits.stream().sorted().toList());
    assertThat(known.runs()).extracting(StoredRun::name).isEqualTo(commits);
    assertThat(known.isGuess()).isFalse();
    assertThat(order(List.of("2e42249", "770c224", "af25a64")).isGuess()).isTrue();
  }

  @Test
  void numbersCountAsNumbersAndAnOrderThatWasChosenStays() {
    RunOrder numbered = order(List.of("build-10", "build-11", "build-9"));
    assertThat(numbered.runs())
        .extracting(StoredRun::name)
        .containsExactly("build-9", "build-10", "build-11");
    RunOrder chosen = order(List.of("old", "new"));
    assertThat(chosen.runs()).extracting(StoredRun::name).containsExactly("old", "new");
    assertThat(List.of(numbered, chosen)).noneMatch(RunOrder::isGuess);
  }

  private RunOrder order(List<String> names) {
    List<JmhResult> results = List.of(MadeUpResults.result("a.B.c", 1, 10));
    return RunOrder.of(
        names.stream()
            .map(name -> new StoredRun(folder.resolve(name + ".json"), name, results, null))
            .toList());
  }
}
