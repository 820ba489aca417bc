package knapbench.harness.compare;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import knapbench.harness.gate.verdict.Allocation;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Change;
import knapbench.harness.gate.verdict.Evidence;
import knapbench.harness.gate.verdict.TimingRule;
import knapbench.harness.gate.verdict.Verdict;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Metric;
import knapbench.harness.results.TEstimate;

/** The stored results of one benchmark before and after a change. Their forks are the samples. */
record ResultPair(JmhResult base, JmhResult head) {
  /** Bytes an iteration by which the share of JMH and its profiler may vary. */
  private static final double SLACK = 16 << 10;

  /** Makes a standard error of a bound, so that the 95% interval holds that bound. */
  private static final double NORMAL_95 = 1.96;

  /** This, and then the members of a group. */
  List<ResultPair> withMembers() {
    return Stream.concat(
            Stream.of(this),
            members().stream()
                .map(
                    name ->
                        new ResultPair(
                            GroupMembers.result(base, name), GroupMembers.result(head, name))))
        .toList();
  }

  Change verdict(TimingRule rule) {
    double[] before = logCosts(base);
    double[] after = logCosts(head);
    if (before.length == 0 || after.length == 0) {
      return Change.unmeasured(
          base.id(), Verdict.INCONCLUSIVE, Cause.TIME, "a score is zero or not a number");
    }
    double drift = Math.hypot(MachineState.drift(base), MachineState.drift(head));
    double rounding = base.primary().logRounding() + head.primary().logRounding();
    TEstimate shift =
        TEstimate.unpaired(before, after).widenedBy(Math.hypot(drift, rounding / NORMAL_95));
    Change change = evidence(Math.exp(TEstimate.of(before).mean()), shift).verdict(rule);
    if (change.verdict() == Verdict.INCONCLUSIVE && change.cause() == Cause.TIME) {
      if (rounding > rule.threshold() / 2) {
        change =
            change.doubted("the file has too few digits; use a smaller time unit, or -rf json");
      } else if (drift > rule.threshold() / 2) {
        change = change.doubted("its time moved within these runs too; gate can show less");
      }
    }
    if (base.primary().forks().isEmpty() || head.primary().forks().isEmpty()) {
      change = change.noting("CSV and text tables hold no forks; use JMH's -rf json");
    } else if (!base.unsettledForks().isEmpty() || !head.unsettledForks().isEmpty()) {
      change = change.noting("a fork had not settled");
    }
    return change.noting(String.join("; ", Remarks.between(base, head, rule.threshold())));
  }

  private List<String> members() {
    return GroupMembers.of(base).stream().filter(GroupMembers.of(head)::contains).toList();
  }

  private Evidence evidence(double baseNanos, TEstimate shift) {
    List<Allocation> was = allocations(base);
    List<Allocation> is = allocations(head);
    boolean known = !was.isEmpty() && !is.isEmpty();
    return new Evidence(
        base.id(),
        baseNanos,
        shift,
        was.isEmpty() ? null : Allocation.typical(was),
        is.isEmpty() ? null : Allocation.typical(is),
        known
            && Allocation.leanest(is)
                .exceeds(Allocation.typical(was), Allocation.slack(base.id(), SLACK)),
        base.checksum().isPresent()
            && head.checksum().isPresent()
            && !base.checksum().equals(head.checksum()));
  }

  private static double[] logCosts(JmhResult result) {
    return Arrays.stream(result.logCosts()).filter(Double::isFinite).toArray();
  }

  /** JMH does not store its operation counts, so they are taken from the length of an iteration. */
  private static List<Allocation> allocations(JmhResult result) {
    Metric bytes = result.allocation().orElse(null);
    if (bytes == null) {
      return List.of();
    }
    int threads = result.id().concurrentOps();
    double ops = Math.max(1, threads * result.iterationNanos() / result.nanosPerOp().score());
    List<List<Double>> forks =
        bytes.forks().isEmpty() ? List.of(List.of(bytes.score())) : bytes.forks();
    return forks.stream().map(fork -> new Allocation(Collections.min(fork) * ops, ops)).toList();
  }
}
