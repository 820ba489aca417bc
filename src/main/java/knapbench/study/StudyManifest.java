package knapbench.study;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import knapbench.algorithm.AnyAlgorithm;
import knapbench.algorithm.Preset;
import knapbench.algorithm.Search;
import knapbench.algorithm.Settings;
import knapbench.compute.ComputePath;
import knapbench.problem.Instance;
import knapbench.storage.Digest;

/**
 * All that a study's stored rounds depend on, stored as {@code plan.json}.
 *
 * @param instances their content keys, sorted
 * @param behaviour a digest of short trial runs, which tells a build that searches differently
 * @param classes the digest of each user's optimiser, by its name
 * @param budgets with a time, the evaluations that were measured to fit, by {@link Round#budgetKey}
 * @param facts by the instances' keys, for drawing an unfinished study; none up to release 1.2.0
 */
record StudyManifest(
    String format,
    int version,
    Protocol protocol,
    List<String> instances,
    String behaviour,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        Map<String, String> classes,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        Map<String, Long> budgets,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        Map<String, StudySummary.InstanceFacts> facts) {
  static final String FORMAT = "knapbench-study-plan";
  static final int VERSION = 1;

  StudyManifest {

    classes = new TreeMap<>(classes);

    budgets = new TreeMap<>(budgets);

    facts = new TreeMap<>(facts);
  }

  static StudyManifest of(List<Instance> instances, Protocol protocol) {
    List<String> keys = instances.stream().map(StudyInstance::key).sorted().toList();
    Map<String, String> classes =
        protocol.algorithms().stream()
            .filter(algorithm -> !algorithm.isOurs())
            .collect(Collectors.toMap(String::valueOf, algorithm -> Digest.of(algorithm.type())));
    return new StudyManifest(
        FORMAT, VERSION, protocol, keys, behaviour(protocol), classes, Map.of(), Map.of());
  }

  StudyManifest with(
      Map<String, Long> newBudgets, Map<String, StudySummary.InstanceFacts> newFacts) {
    return new StudyManifest(
        format, version, protocol, instances, behaviour, classes, newBudgets, newFacts);
  }

  /** A name that differs from that of any other plan. */
  String name() {
    List<Object> parts =
        new ArrayList<>(
            List.of(
                protocol.algorithms(),
                protocol.presets(),
                protocol.variants(),
                protocol.population(),
                protocol.millis() == null ? protocol.evaluations() : protocol.budget(),
                protocol.runs(),
                instances,
                behaviour));
    parts.addAll(classes.values());
    return digest(parts);
  }

  /** How the settings of a stored plan differ from this one's, in words; or empty. */
  List<String> differences(StudyManifest stored) {
    List<String> found = new ArrayList<>();
    Protocol old = stored.protocol;
    compare(found, "algorithms", old.algorithms(), protocol.algorithms());
    compare(found, "presets", old.presets(), protocol.presets());
    compare(found, "variants", old.variants(), protocol.variants());
    compare(found, "population", old.population(), protocol.population());
    if (old.millis() == null && protocol.millis() == null) {
      compare(found, "evaluations", old.evaluations(), protocol.evaluations());
    } else {
      compare(found, "a budget of", old.budget(), protocol.budget());
    }
    compare(found, "runs", old.runs(), protocol.runs());
    if (!instances.equals(stored.instances)) {
      found.add("other instances, or instances with other content");
    }
    classes.forEach(
        (name, digest) -> {
          if (!stored.classes.getOrDefault(name, digest).equals(digest)) {
            found.add("another build of " + name + ", or of a class that it uses");
          }
        });
    return found;
  }

  /** Whether a stored plan has these settings, but its rounds are not what this build gives. */
  boolean outdates(StudyManifest stored) {
    return differences(stored).isEmpty() && !behaviour.equals(stored.behaviour);
  }

  private static void compare(List<String> found, String what, Object stored, Object asked) {
    if (!stored.equals(asked)) {
      found.add(what + " " + stored + ", not " + asked);
    }
  }

  private static String behaviour(Protocol protocol) {
    List<Long> checksums = new ArrayList<>();
    for (Preset preset : protocol.presets()) {
      for (AnyAlgorithm algorithm :
          Stream.concat(protocol.algorithms().stream(), Stream.of(protocol.starter()))
              .filter(AnyAlgorithm::isOurs)
              .distinct()
              .toList()) {
        Settings trial =
            protocol
                .settings(algorithm, preset)
                .withPopulation(20)
                .withEvaluations(200)
                .withPath(ComputePath.SCALAR);
        try (Search search = Search.of(Instance.named("Q1"), trial)) {
          search.reset(1);
          while (search.step()) {}
          checksums.add(search.checksum());
        }
      }
    }
    return digest(checksums);
  }

  private static String digest(List<?> parts) {
    return Digest.of(parts.toString().getBytes(StandardCharsets.UTF_8));
  }
}
