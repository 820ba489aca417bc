package knapbench.report.html;

import java.util.LinkedHashMap;
import java.util.Map;
import knapbench.format.Numbers;
import knapbench.harness.results.Environment;

/** The section that says where results were measured. */
final class Machine {
  private Machine() {}

  static Html section(Environment environment) {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("CPU", environment.cpu() + ", " + Numbers.count(environment.cores(), "core"));
    facts.put("System", environment.os());
    facts.put("JDK", environment.jdk());
    if (!environment.jvmFlags().isEmpty()) {
      facts.put("JVM flags", String.join(" ", environment.jvmFlags()));
    }
    if (environment.computePath() != null) {
      facts.put("Compute path", environment.computePath());
    }
    if (environment.commit() != null) {
      facts.put("Commit", environment.commit() + (environment.dirty() ? ", with changes" : ""));
    }
    facts.put("Started", environment.time());
    environment.workload().forEach((name, value) -> facts.put("Workload: " + name, value));
    // Digests tell runs apart, and say nothing to a reader.
    facts
        .values()
        .removeIf(
            value -> value.matches("(?s).*\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}.*"));
    return new Html().section("Environment", "").facts(facts);
  }
}
