package knapbench.harness.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import knapbench.harness.gate.Comparison;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Judge;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.gate.verdict.Thresholds;
import knapbench.harness.gate.verdict.TimingRule;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Conditions;
import knapbench.harness.results.Environment;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.reader.Contents;
import knapbench.harness.results.reader.JmhFiles;
import org.jspecify.annotations.Nullable;

/** One JMH result file or folder, as a side of a comparison. */
public final class StoredResults {
  private static final String MISSING =
      "the head lacks it, and only JMH's log can tell whether it was removed or failed";

  /** Each benchmark may have flags of its own. */
  private static final int MOST_MISMATCHES = 4;

  private final Path file;
  private final Contents contents;
  private final Consumer<String> notes;
  private final Map<BenchmarkId, JmhResult> results = new LinkedHashMap<>();
  private final @Nullable Environment environment;
  private boolean matched;

  /** Reads the file, and the record of its environment if one lies beside it. */
  public StoredResults(Path file, Consumer<String> notes) {
    this.file = file;
    this.notes = note -> notes.accept(file + ": " + note);
    contents = JmhFiles.contents(file, notes);
    environment = Environment.readBeside(file).orElse(null);
  }

  /** In words, what is known to differ between the runs of this base and the head, besides code. */
  public List<String> mismatches(StoredResults head) {
    match(head);
    return results.values().stream()
        .filter(own -> head.results.containsKey(own.id()))
        .flatMap(
            own ->
                Conditions.of(environment, own)
                    .besides(Set.of(Conditions.Aspect.CODE))
                    .differences(
                        Conditions.of(
                            head.environment, Objects.requireNonNull(head.results.get(own.id()))))
                    .stream())
        .distinct()
        .limit(MOST_MISMATCHES)
        .toList();
  }

  /** The verdicts on the head, with this as the base. */
  public Comparison compare(StoredResults head, Thresholds thresholds) {
    match(head);
    if (Collections.disjoint(ids(), head.ids())) {
      throw Comparison.nothingInCommon(ids(), head.ids());
    }
    Set<BenchmarkId> all = ids();
    all.addAll(head.ids());
    List<Change> changes = new ArrayList<>();
    List<ResultPair> pairs = new ArrayList<>();
    for (BenchmarkId id : all) {
      JmhResult before = results.get(id);
      JmhResult after = head.results.get(id);
      String baseCrash = contents.crashes().get(id);
      String headCrash = head.contents.crashes().get(id);
      if (before != null && after != null && headCrash == null) {
        pairs.addAll(new ResultPair(before, after).withMembers());
      } else if (after == null && headCrash == null) {
        changes.add(
            head.contents.tellsOfCrashes()
                ? Change.unmeasured(id, Verdict.REMOVED, Cause.PRESENCE, "")
                : Change.unmeasured(id, Verdict.INCONCLUSIVE, Cause.PRESENCE, MISSING));
      } else {
        changes.add(
            Judge.withoutComparison(
                new Series(
                    id,
                    before != null,
                    true,
                    false,
                    List.of(),
                    baseCrash,
                    headCrash,
                    Cause.CRASH)));
      }
    }

    int cores = recorded().map(Environment::cores).orElse(1);
    for (ResultPair pair : pairs) {
      double threshold = thresholds.of(pair.base().id());
      TimingRule rule = TimingRule.oneLook(threshold, pairs.size());
      changes.add(
          MachineState.checked(pair.verdict(rule), pair.base(), pair.head(), threshold, cores));
    }
    return new Comparison(
        file.toString(), head.file.toString(), thresholds, changes, head.environment);
  }

  /** Names the results of both sides so that they find each other, once. */
  private void match(StoredResults head) {
    if (!matched) {
      matched = true;
      resolveBeside(head);
      head.resolveBeside(this);
      completeFrom(head);
      head.completeFrom(this);
    }
  }

  private void resolveBeside(StoredResults other) {
    contents.resultsBeside(other.contents, notes).forEach(one -> results.put(one.id(), one));
  }

  /** Those that crashed too. */
  private Set<BenchmarkId> ids() {
    Set<BenchmarkId> ids = new LinkedHashSet<>(results.keySet());
    ids.addAll(contents.crashes().keySet());
    return ids;
  }

  /** Takes from the other side what a text table or a CSV file does not say. */
  private void completeFrom(StoredResults other) {
    List<JmhResult> own = List.copyOf(results.values());
    Set<BenchmarkId> known = other.ids();
    Map<List<?>, List<BenchmarkId>> absent =
        known.stream()
            .filter(id -> !results.containsKey(id))
            .collect(Collectors.groupingBy(StoredResults::unabbreviated));
    results.clear();
    for (JmhResult result : own) {
      List<BenchmarkId> namesakes =
          known.contains(result.id())
              ? List.of(result.id())
              : absent.getOrDefault(unabbreviated(result.id()), List.of()).stream()
                  .filter(full -> result.jdkVersion() == null && result.id().abbreviates(full))
                  .toList();
      JmhResult completed = result;
      if (namesakes.size() == 1 && !results.containsKey(namesakes.get(0))) {
        JmhResult namesake = other.results.getOrDefault(namesakes.get(0), result);
        completed = result.as(namesakes.get(0), namesake.batchSize());
      }
      results.put(completed.id(), completed);
    }
  }

  /** What a table never shortens. */
  private static List<?> unabbreviated(BenchmarkId id) {
    return List.of(id.shortName(), id.params());
  }

  private Optional<Environment> recorded() {
    return Optional.ofNullable(environment);
  }
}
