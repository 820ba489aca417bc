package knapbench.cli.option;

import java.util.ArrayList;
import java.util.List;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Preset;
import knapbench.algorithm.Settings;
import knapbench.algorithm.Variant;
import knapbench.problem.Instance;
import knapbench.solve.Effort;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of {@code solve} that steer a search, and that the exact solver ignores. */
public final class SearchOptions {
  @Option(names = "--preset", paramLabel = "P", description = "practical (default) or paper.")
  private Preset preset = Preset.PRACTICAL;

  @Option(names = "--seed", paramLabel = "S", description = "Random seed (default: 1).")
  private long seed = 1;

  @Option(
      names = "--evaluations",
      paramLabel = "E",
      description = "The budget (default: by the instance's size, from 10,000).")
  private @Nullable Long evaluations;

  @Option(
      names = "--population",
      paramLabel = "N",
      description = "Members of a generation (default: by the instance's size).")
  private @Nullable Integer population;

  @Option(
      names = "--archive",
      paramLabel = "N",
      description = "The most packings kept (default: 0, by the instance's size).")
  private int archive;

  @Option(
      names = "--variant",
      paramLabel = "V",
      split = ",",
      description = "Departures from the preset: ${COMPLETION-CANDIDATES}.")
  private List<Variant> variants = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "T",
      description = "Threads that share the run; the result is the same (default: 1).")
  private int threads = 1;

  @Spec private CommandSpec own;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** Whether the user gave any of these, even at its default. */
  public boolean isGiven() {
    return own.options().stream()
        .anyMatch(
            option ->
                command.commandLine().getParseResult().hasMatchedOption(option.longestName()));
  }

  public long seed() {
    return seed;
  }

  /** The checked settings, with defaults that suit the instance. */
  public Settings settings(AnyAlgorithm algorithm, Instance instance) {
    int members = population == null ? Effort.population(instance) : population;
    Settings settings =
        algorithm
            .settings()
            .withPreset(preset)
            .withPopulation(members)
            .withEvaluations(
                evaluations == null ? Effort.evaluations(instance, members) : evaluations)
            .withArchive(archive)
            .withVariants(variants.toArray(Variant[]::new))
            .withThreads(threads);
    algorithm.check(instance, settings);
    return settings.withPath(Effort.path(instance, settings));
  }
}
