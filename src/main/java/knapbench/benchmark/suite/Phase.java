package knapbench.benchmark.suite;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.Names;
import knapbench.harness.profile.Phases;
import knapbench.harness.results.BenchmarkId;

/** The parts of a generation, and the names by which a profile finds them. */
public enum Phase {
  /** Making the offspring's genes, those of the first generation included. */
  VARIATION(
      "Crossover", "Mutation", "EquilibriumUpdate", "VelocityUpdate", "Seeding", "\\.reproduce$"),
  /** Adding up weights, values and loads. */
  EVALUATION("Evaluator", "\\.assess$"),
  /** Making overfull packings feasible. */
  REPAIR("Repair"),
  /** Non-dominated sorting. */
  RANKING("NonDominatedSorter", "ShortRanking", "\\.rank$"),
  /** Every crowding measure, and trimming by it. */
  CROWDING("Crowding\\."),
  /** Choosing mates, pools, leaders and survivors, and finding duplicates. */
  SELECTION(
      "Population",
      "SolutionStore\\.freeAll$",
      "SolutionStore\\.keep$",
      "SolutionStore\\.take$",
      "SolutionStore\\.seal$",
      "RowCodec\\.hash$",
      "EquilibriumPool",
      "DecisionNeighbours",
      "SelfOrganisingMap",
      "BestMatchingUnit",
      "Codebook",
      "NonDominatedScdSort",
      "\\.chooseMates$",
      "\\.fillPool$",
      "\\.drawBest$",
      "\\.leader$",
      "\\.train$"),
  /** The archive of results, and the swarms' own. */
  ARCHIVE(
      "Archive",
      "Swarm\\.updatePersonalArchive$",
      "MoRingPsoScd\\.updateNeighbourhoodArchive$",
      "Swarm\\.keepOwnRows$");

  private final Pattern names;

  Phase(String... patterns) {
    names = Pattern.compile(String.join("|", patterns));
  }

  /** The phases of a benchmark; none unless it is one of ours. */
  public static Phases of(BenchmarkId benchmark) {
    if (OwnBenchmarks.runsBlackBox(benchmark)) {
      return ofBlackBox();
    }
    return OwnBenchmarks.isOurs(benchmark) ? all() : Phases.NONE;
  }

  /** A user's optimiser, and what the box does for it. */
  private static Phases ofBlackBox() {
    return new Phases(
        "knapbench/",
        List.of(
            new Phases.Rule("optimiser", Pattern.compile("^BlackBox\\.run$")),
            new Phases.Rule("greedy start", Pattern.compile("^BlackBox\\.greedy$")),
            new Phases.Rule(EVALUATION.toString(), Pattern.compile("^BlackBox\\.evaluate$")),
            new Phases.Rule(REPAIR.toString(), Pattern.compile("^BlackBox\\.repair$")),
            new Phases.Rule(ARCHIVE.toString(), Pattern.compile("^BlackBox\\.archiveRow$"))));
  }

  static Phases all() {
    return new Phases(
        "knapbench/",
        Stream.of(values()).map(phase -> new Phases.Rule(phase.toString(), phase.names)).toList());
  }

  /** The patterns, with a bar between them. None has a bar of its own. */
  String patterns() {
    return names.pattern();
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
