package knapbench.harness.bench;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import knapbench.harness.results.Environment;
import knapbench.storage.Secrets;

/** The benchmarks that failed in a run. JMH's format has no place for them, so its record does. */
final class Failed {
  private static final String PREFIX = "failed: ";

  private Failed() {}

  /** A record with the causes of some failures, which no longer plans to measure those. */
  static Environment noted(Environment record, Collection<CaseForks> cases) {
    List<CaseForks> sound = cases.stream().filter(one -> one.failure().isEmpty()).toList();
    Map<String, String> workload = new HashMap<>(record.workload());
    workload.put(BenchRun.PLANNED, "" + sound.size());
    workload.put(
        BenchRun.PLANNED_FORKS, "" + sound.stream().mapToInt(one -> one.benchCase().forks()).sum());
    for (CaseForks one : cases) {
      one.failure()
          .ifPresent(
              failure ->
                  workload.put(
                      PREFIX + one.benchCase().id().label(),
                      Secrets.masked(String.valueOf(failure.getMessage()))));
    }
    return record.with(workload);
  }

  /** The causes, by the benchmarks' names. */
  static Map<String, String> in(Environment record) {
    Map<String, String> causes = new TreeMap<>();
    record
        .workload()
        .forEach(
            (key, cause) -> {
              if (isEntry(key)) {
                causes.put(key.substring(PREFIX.length()), cause);
              }
            });
    return causes;
  }

  static boolean isEntry(String key) {
    return key.startsWith(PREFIX);
  }
}
