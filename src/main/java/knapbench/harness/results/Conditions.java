package knapbench.harness.results;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import knapbench.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What is known to decide a run's times. Two runs are comparable if they agree in all that is known
 * of both, but for what a command sets out to compare.
 */
public record Conditions(Map<Aspect, String> known) {
  /** Of a run about which nothing is known. */
  public static final Conditions NONE = new Conditions(Map.of());

  /** The entries of a gate's workload that hold a digest of its sides, and name its method. */
  public static final String CODE = "code";

  public static final String METHOD = "method";

  /** Flags that only say where something is written or reported, or restore what pinning hides. */
  private static final Pattern INCIDENTAL =
      Pattern.compile(
          "-Xlog:.*file=.*|-XX:(LogFile|ActiveProcessorCount)=.*|-Djava\\.io\\.tmpdir=.*"
              + "|-Djmh\\.ignoreLock=.*|-javaagent:.*idea_rt\\.jar.*");

  /** One thing that decides times. */
  public enum Aspect {
    CPU("CPU"),
    CORES("cores"),
    SYSTEM("system"),
    JDK("JDK"),
    PATH("compute path"),
    JMH("JMH version"),
    FLAGS("JVM flags"),
    METHOD("method of measuring"),
    CODE("the code or its settings");

    /** Those in which the runners of one CI service differ. */
    public static final Set<Aspect> OF_THE_MACHINE = Set.of(CPU, CORES, SYSTEM);

    private final String words;

    Aspect(String words) {
      this.words = words;
    }
  }

  /** Copies the map, in the order of the aspects. */
  public Conditions {
    known = Collections.unmodifiableMap(new TreeMap<>(known));
  }

  /** Of the record of a run. Its code is its commit. */
  public static Conditions of(@Nullable Environment record) {
    return record == null
        ? NONE
        : NONE.with(Aspect.CPU, record.cpu())
            .with(Aspect.CORES, String.valueOf(record.cores()))
            .with(Aspect.SYSTEM, record.os())
            .with(Aspect.JDK, record.jdk())
            .with(Aspect.PATH, record.computePath())
            .with(Aspect.CODE, record.commit());
  }

  /** Of one stored result, with the record of its run if it has one. */
  public static Conditions of(@Nullable Environment record, JmhResult result) {
    Conditions all = of(record).with(Aspect.JMH, result.jmhVersion());
    // Only a file that names its JDK holds the flags.
    if (result.jdkVersion() != null) {
      String jdk = Objects.requireNonNullElse(result.vmName(), "") + " " + result.jdkVersion();
      all = all.with(Aspect.JDK, jdk.strip()).withFlags(result.jvmArgs());
    }

    return all.with(
        Aspect.METHOD,
        result.isScaled() ? "the scaled times of release 1.2.0" : "times as measured");
  }

  /** Of the record of a gate, whose digest of the sides covers their flags and their JMH. */
  public static Conditions ofGate(@Nullable Environment record) {
    Map<String, String> workload = record == null ? Map.of() : record.workload();
    return of(record)
        .with(Aspect.CODE, workload.getOrDefault(CODE, "not recorded"))
        .with(Aspect.METHOD, workload.getOrDefault(METHOD, "without a control"));
  }

  /** Refuses two runs that differ, under a name for both such as "a.json and b.json". */
  public static void requireComparable(Conditions first, Conditions second, String names) {
    List<String> differences = first.differences(second);
    if (!differences.isEmpty()) {
      throw new BadInputException(
          "not comparable: " + names + " differ in " + String.join("; ", differences));
    }
  }

  /** This with one more aspect, if it is known. */
  public Conditions with(Aspect aspect, @Nullable String value) {
    Map<Aspect, String> more = new HashMap<>(known);
    if (value != null) {
      more.put(aspect, value);
    }
    return new Conditions(more);
  }

  /** This without the aspects that may differ. */
  public Conditions besides(Set<Aspect> free) {
    Map<Aspect, String> rest = new HashMap<>(known);
    rest.keySet().removeAll(free);
    return new Conditions(rest);
  }

  /** In words, each aspect in which another run is known to differ. */
  public List<String> differences(Conditions other) {
    return known.entrySet().stream()
        .filter(
            own -> !own.getValue().equals(other.known.getOrDefault(own.getKey(), own.getValue())))
        .map(
            own ->
                own.getKey().words
                    + ": "
                    + own.getValue()
                    + " against "
                    + other.known.get(own.getKey()))
        .toList();
  }

  /** In words, the aspects of this that not all of some others share. */
  public List<String> apartFrom(List<Conditions> others) {
    return known.entrySet().stream()
        .filter(
            own ->
                !others.stream()
                    .allMatch(other -> own.getValue().equals(other.known.get(own.getKey()))))
        .map(own -> own.getKey().words + ": " + own.getValue())
        .toList();
  }

  /** The flags that can change a time. */
  public static List<String> lasting(List<String> flags) {
    return flags.stream().filter(INCIDENTAL.asMatchPredicate().negate()).toList();
  }

  /** This with the flags of its forks. */
  public Conditions withFlags(List<String> flags) {
    return with(Aspect.FLAGS, lasting(flags).isEmpty() ? "none" : String.join(" ", lasting(flags)));
  }
}
