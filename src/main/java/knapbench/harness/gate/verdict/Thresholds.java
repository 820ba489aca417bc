package knapbench.harness.gate.verdict;

import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import knapbench.BadInputException;
import knapbench.harness.results.BenchmarkId;

/**
 * The slowdown that matters, as a share: 0.05 is 5%.
 *
 * @param exceptions for noisy benchmarks; the last that finds a full name holds for it
 */
public record Thresholds(double usual, List<Rule> exceptions) {
  /** A threshold for the benchmarks that a regular expression finds. */
  public record Rule(String pattern, double threshold) {
    /** Checks both, since stored records come through here too. */
    public Rule {
      try {
        Pattern.compile(pattern);
      } catch (PatternSyntaxException e) {
        throw new BadInputException("'" + pattern + "' is not a regular expression", e);
      }
      if (!(threshold > 0)) {
        throw new BadInputException("the threshold must be above zero");
      }
    }

    public boolean finds(BenchmarkId id) {
      return Pattern.compile(pattern).matcher(id.benchmark()).find();
    }
  }

  /** Copies the list. */
  public Thresholds {
    exceptions = List.copyOf(exceptions);
  }

  /** One for all benchmarks. */
  public static Thresholds of(double threshold) {
    return new Thresholds(threshold, List.of());
  }

  public double of(BenchmarkId id) {
    return exceptions.stream()
        .filter(rule -> rule.finds(id))
        .map(Rule::threshold)
        .reduce(usual, (earlier, later) -> later);
  }
}
