package knapbench.harness.gate;

import static knapbench.harness.gate.Simulation.fork;
import static knapbench.harness.gate.Simulation.pair;
import static knapbench.harness.gate.Simulation.suite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import knapbench.BadInputException;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Thresholds;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.storage.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedGatesTest {
  private final Comparison whole =
      new Simulation((id, r) -> pair(r, fork(100), fork(id.benchmark().endsWith("1") ? 110 : 100)))
          .run(suite(2), GateSettings.DEFAULT);

  @TempDir Path folder;

  @Test
  void shardsMergeIntoTheVerdictsOfTheWholeGate() throws IOException {
    Comparison merged =
        SavedGates.merge(List.of(shard(2, "base"), shard(1, "base")), saved -> saved);
    assertThat(merged.results()).isEqualTo(whole.results());
    assertThat(merged.outcome()).isEqualTo(Verdict.REGRESSED);
  }

  @Test
  void savedPairsCanBeJudgedAtAnotherThreshold() throws IOException {
    assertThat(SavedGates.merge(List.of(save(whole)), saved -> Thresholds.of(0.2)).results())
        .as("four pairs can fail a benchmark, but are too few to pass one")
        .extracting(Change::verdict)
        .containsExactly(Verdict.INCONCLUSIVE, Verdict.UNCHANGED);
  }

  @Test
  void aRegressionKeepsWhatItsProfileFound() throws IOException {
    Path file = save(whole.map(change -> change.noting("ranking grew")));
    assertThat(SavedGates.merge(List.of(file), saved -> saved).results())
        .extracting(Change::note)
        .containsExactly("ranking grew", "");
  }

  @Test
  void filesThatDoNotMakeOneGateAreRefused() throws IOException {
    refuses("shard 2/2 is missing", shard(1, "base"));
    refuses("are both shard 1", shard(1, "base"), shard(1, "base"));
    refuses("not shards of one gate", shard(1, "base"), shard(2, "another"));
    refuses("holds no pairs", save(whole.brief()));
    Path damaged = save(whole);
    Files.writeString(damaged, Files.readString(damaged).replace("\"recipe\"", "\"x\""));
    refuses("no \"recipe\"", damaged);
  }

  private static void refuses(String cause, Path... files) {
    assertThatThrownBy(() -> SavedGates.merge(List.of(files), saved -> saved))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private Path shard(int index, String base) throws IOException {
    RawPairs part = new RawPairs(2, index, 2, whole.measured().series().subList(index - 1, index));
    return save(
        new Comparison(
            base, "head", whole.thresholds(), part.verdicts(whole.thresholds()), null, part));
  }

  private Path save(Comparison comparison) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "gate", ".json"), Json.write(comparison));
  }
}
