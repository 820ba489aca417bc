package knapbench.harness.results.reader;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.JmhResult;

/** All that a file or a folder holds, before benchmarks that occur several times are resolved. */
public final class Contents {
  private final List<Sourced> results;
  private final Map<BenchmarkId, String> crashes;

  private final boolean isLog;

  /** Of a format that holds only results. */
  Contents(List<Sourced> results) {
    this(results, Map.of(), false);
  }

  Contents(List<Sourced> results, Map<BenchmarkId, String> crashes, boolean isLog) {
    this.isLog = isLog;
    this.results = results;
    this.crashes = crashes;
  }

  /** Whether a benchmark that failed is named. All other formats just leave it out. */
  public boolean tellsOfCrashes() {
    return isLog;
  }

  /** By benchmark, why it failed. Only a log tells of that. */
  public Map<BenchmarkId, String> crashes() {
    return Collections.unmodifiableMap(crashes);
  }

  /**
   * Each result once, named so that it matches its counterpart in other contents.
   *
   * @param notes told what was assumed
   */
  public List<JmhResult> resultsBeside(Contents other, Consumer<String> notes) {
    return Repeats.resolved(results, other.results, notes);
  }

  List<Sourced> sourced() {
    return results;
  }
}
