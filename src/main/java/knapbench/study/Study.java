package knapbench.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import knapbench.BadInputException;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Preset;
import knapbench.problem.Instance;
import knapbench.storage.Json;
import knapbench.study.StudySummary.InstanceResults;
import knapbench.study.StudySummary.PresetResults;
import org.jspecify.annotations.Nullable;

/**
 * Repeated runs of several algorithms on several instances. Each round is stored when it ends and
 * the summary is made from the stored rounds alone, so a resumed study equals an unbroken one.
 */
public final class Study {
  private static final long MAX_ROUNDS = 1_000_000;
  private static final Path STUDIES = Path.of("studies");

  private final Protocol protocol;
  private final Path path;
  private final List<String> outdated;
  private final StudyFolder folder;
  private final List<StudyInstance> subjects;
  private final int stored;

  /**
   * Checks the settings, opens the folder and finds the exact fronts.
   *
   * @param out the folder, or null for one under {@code studies} that is named after the settings
   * @throws BadInputException if a run is impossible, or the folder belongs to something else
   */
  public Study(List<Instance> instances, Protocol protocol, @Nullable Path out) {
    check(instances, protocol);
    this.protocol = protocol;
    StudyManifest plan = StudyManifest.of(instances, protocol);
    path = out == null ? STUDIES.resolve(plan.name()) : out;
    outdated = out == null && !Files.exists(path) ? StudyFolder.outdated(STUDIES, plan) : List.of();
    folder = new StudyFolder(path, plan);
    subjects = instances.stream().map(StudyInstance::new).toList();
    folder.describe(subjects);
    stored = rounds() - missing().size();
    if (protocol.millis() != null && stored > 0 && !hasBudgets()) {
      throw new BadInputException(
          path + ": its plan.json has lost the budgets; choose another --out");
    }
  }

  /** Where the results go. */
  public Path folder() {
    return path;
  }

  /** For a new default folder: a sentence on each that has these settings but cannot be resumed. */
  public List<String> outdatedFolders() {
    return outdated;
  }

  /** The number of rounds: one for each instance, preset and seed. */
  public int rounds() {
    return subjects.size() * protocol.presets().size() * protocol.runs();
  }

  /** The rounds that the folder held when it was opened. */
  public int storedRounds() {
    return stored;
  }

  /** How often {@link #measureSpeeds} reports progress. */
  public int speeds() {
    return toTime().size();
  }

  /**
   * Where the protocol has a time, this must come before {@link #run}. It warms the algorithms up,
   * and stores the evaluations that fit into that time, unless the folder has them.
   */
  public void measureSpeeds(Consumer<String> progress) {
    Long millis = protocol.millis();
    if (millis == null) {
      return;
    }
    Map<String, Long> budgets = new HashMap<>();
    for (Round round : toTime()) {
      if (hasBudgets()) {
        TimeBudgets.warmUp(round, millis);
      } else {
        budgets.putAll(TimeBudgets.measure(round, millis));
      }
      progress.accept(round.subject().facts().name() + " " + round.preset());
    }
    if (!budgets.isEmpty()) {
      folder.save(budgets);
    }
  }

  /**
   * Runs the missing rounds, and writes the summary and the CSV files.
   *
   * @param progress told the instance and preset of each round that ends, on any thread
   */
  public StudySummary run(Runner runner, Consumer<String> progress) {
    List<Round> missing = missing();
    if (!missing.isEmpty()) {
      runner.run(
          missing,
          (round, result) -> {
            folder.save(round, result);
            progress.accept(round.subject().facts().name() + " " + round.preset());
          });
    }
    StudyCsv csv = new StudyCsv();
    StudySummary summary =
        new StudySummary(
            StudySummary.FORMAT,
            StudySummary.VERSION,
            protocol,
            subjects.stream().map(StudyInstance::facts).toList(),
            protocol.presets().stream().map(preset -> summarise(preset, csv)).toList(),
            null);
    csv.files().forEach(folder::publish);
    folder.publish("summary.json", Json.write(summary));
    return summary;
  }

  private PresetResults summarise(Preset preset, StudyCsv csv) {
    List<InstanceResults> instances = new ArrayList<>();
    for (StudyInstance subject : subjects) {
      List<RoundResult> rounds =
          rounds(List.of(subject), List.of(preset), protocol.runs()).stream()
              .map(folder::load)
              .toList();
      InstanceResults results = Aggregates.instance(subject.facts(), protocol.contenders(), rounds);
      csv.add(preset, subject.facts(), rounds, results);
      instances.add(results);
    }
    return Aggregates.preset(preset, protocol.contenders(), instances);
  }

  /** The rounds of the first so many seeds. */
  private List<Round> rounds(List<StudyInstance> some, List<Preset> presets, int seeds) {
    List<Round> rounds = new ArrayList<>();
    for (Preset preset : presets) {
      for (StudyInstance subject : some) {
        for (int seed = 1; seed <= seeds; seed++) {
          rounds.add(new Round(subject, protocol, preset, seed, folder.budgets()));
        }
      }
    }
    return rounds;
  }

  private List<Round> missing() {
    return rounds(subjects, protocol.presets(), protocol.runs()).stream()
        .filter(round -> !folder.has(round))
        .toList();
  }

  /** A round for each preset and instance. One instance is enough to warm a resumed study up. */
  private List<Round> toTime() {
    if (protocol.millis() == null || stored == rounds()) {
      return List.of();
    }
    return rounds(hasBudgets() ? subjects.subList(0, 1) : subjects, protocol.presets(), 1);
  }

  private boolean hasBudgets() {
    return rounds(subjects, protocol.presets(), 1).stream().allMatch(Round::hasBudgets);
  }

  private static void check(List<Instance> instances, Protocol protocol) {
    if (instances.isEmpty() || protocol.algorithms().isEmpty() || protocol.presets().isEmpty()) {
      throw new BadInputException("a study needs an instance, an algorithm and a preset");
    }
    long mostRuns = MAX_ROUNDS / instances.size() / protocol.presets().size();
    if (protocol.runs() < 1 || protocol.runs() > mostRuns) {
      throw new BadInputException(
          String.format(
              Locale.ROOT, "runs must be from 1 to %,d here, not %,d", mostRuns, protocol.runs()));
    }
    Map<String, Instance> seen = new HashMap<>();
    for (Instance instance : instances) {
      Instance twin = seen.put(StudyInstance.key(instance), instance);
      if (twin != null) {
        throw new BadInputException(
            twin + " and " + instance + " are the same instance; list it once");
      }
      for (Preset preset : protocol.presets()) {
        for (AnyAlgorithm algorithm : protocol.algorithms()) {
          algorithm.check(instance, protocol.settings(algorithm, preset));
        }
      }
    }
  }
}
