package knapbench.harness.compare;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import knapbench.harness.results.JmhResult;
import knapbench.harness.results.Metric;
import knapbench.harness.results.TEstimate;

/** What else differs between two results of a benchmark, in words. None of it decides a verdict. */
final class Remarks {
  /** Metrics that a verdict covers, and JMH's percentiles. */
  private static final Pattern NO_COUNTER =
      Pattern.compile("checksum|alloc\\.net|gc\\..*|(.*[:\\u00B7])?p[01]\\.\\d+");

  /** A counter that is the same in all forks has changed if it moves by this share. */
  private static final double LEAST_CHANGE = 0.001;

  private static final int MOST_COUNTERS = 4;

  private Remarks() {}

  static List<String> between(JmhResult base, JmhResult head, double threshold) {
    List<String> notes = new ArrayList<>();
    if (Math.max(1, base.batchSize()) != Math.max(1, head.batchSize())
        && !base.primary().forks().isEmpty()
        && !head.primary().forks().isEmpty()) {
      notes.add(
          "compared for one call; the batches are of "
              + base.batchSize()
              + " and "
              + head.batchSize());
    }

    List<String> members = GroupMembers.of(base);
    new TreeSet<>(base.secondary().keySet())
        .stream()
            .filter(name -> !NO_COUNTER.matcher(name).matches() && !members.contains(name))
            .filter(name -> !base.ofTheMachine().containsKey(name))
            .flatMap(name -> counter(name, base, head, threshold).stream())
            .limit(MOST_COUNTERS)
            .forEach(notes::add);
    return notes;
  }

  private static Optional<String> counter(
      String name, JmhResult base, JmhResult head, double threshold) {
    Metric before = base.secondary().get(name);
    Metric after = head.secondary().get(name);
    if (before == null || after == null || !before.unit().equals(after.unit())) {
      return Optional.empty();
    }
    // JMH's score of a counter is a sum over iterations, whose number may differ.
    double was = TEstimate.of(before.forkMeans()).mean();
    TEstimate shift = TEstimate.unpaired(before.forkMeans(), after.forkMeans());
    boolean steady = shift.error() <= 1e-9 * Math.abs(was);
    double least = (steady ? LEAST_CHANGE : threshold) * Math.abs(was);
    boolean changed = Math.abs(shift.mean()) > least && !(Math.abs(shift.mean()) < shift.margin());
    return changed
        ? Optional.of(
            "%s %s from %s to %s"
                .formatted(
                    name,
                    shift.mean() > 0 ? "rose" : "fell",
                    digits(was),
                    digits(was + shift.mean())))
        : Optional.empty();
  }

  private static String digits(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
