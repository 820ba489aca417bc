package knapbench.harness.jar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import knapbench.BadInputException;
import knapbench.storage.Secrets;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.util.Optional;

/**
 * How a project's build starts JMH.
 *
 * @param hostFlags those of JMH's own JVM, which forks inherit unless they are given others
 * @param jmhArgs JMH's command line
 * @param environment the variables that the build adds or changes
 */
public record BuildSettings(
    List<String> hostFlags, List<String> jmhArgs, Map<String, String> environment) {
  /** For benchmarks that no build starts. */
  public static final BuildSettings NONE = new BuildSettings(List.of(), List.of(), Map.of());

  /** Copies its arguments. */
  public BuildSettings {
    hostFlags = List.copyOf(hostFlags);
    jmhArgs = List.copyOf(jmhArgs);
    environment = Map.copyOf(environment);
  }

  /** The JVM flags that the build names, in the order in which a fork gets them. */
  public List<String> jvmFlags() {
    CommandLineOptions options = options();
    List<String> flags = new ArrayList<>(options.getJvmArgsPrepend().orElse(List.of()));
    flags.addAll(options.getJvmArgs().orElse(hostFlags));
    flags.addAll(options.getJvmArgsAppend().orElse(List.of()));
    return flags;
  }

  /** The variables written as properties, which {@link Secrets} knows how to mask. */
  public List<String> environmentAsFlags() {
    return environment.entrySet().stream().map(variable -> "-D" + variable).sorted().toList();
  }

  /** The JVM that JMH's command line names for the forks. */
  public java.util.Optional<String> jvm() {
    return java.util.Optional.ofNullable(options().getJvm().orElse(null));
  }

  /** What the build runs when it is not told otherwise; all benchmarks if this is empty. */
  public List<Pattern> includes() {
    return patterns(options().getIncludes());
  }

  /** What the build leaves out. */
  public List<Pattern> excludes() {
    return patterns(options().getExcludes());
  }

  /** The benchmarks as the build runs them: JMH's command line comes before their annotations. */
  List<BenchmarkListEntry> applyTo(List<BenchmarkListEntry> entries) {
    CommandLineOptions options = options();
    List<Pattern> excludes = excludes();
    List<BenchmarkListEntry> applied = new ArrayList<>();
    for (BenchmarkListEntry entry : entries) {
      Collection<Mode> modes =
          options.getBenchModes().isEmpty() ? List.of(entry.getMode()) : options.getBenchModes();
      if (excludes.stream().noneMatch(out -> out.matcher(entry.getUsername()).find())) {
        modes.forEach(mode -> applied.add(applyTo(entry, mode, options)));
      }
    }
    return applied;
  }

  private BenchmarkListEntry applyTo(
      BenchmarkListEntry entry, Mode mode, CommandLineOptions options) {
    Map<String, String[]> params = new HashMap<>(entry.getParams().orElse(Map.of()));
    params.replaceAll(
        (name, own) -> options.getParameter(name).orElse(List.of(own)).toArray(String[]::new));
    String target = entry.generatedTarget();
    return new BenchmarkListEntry(
        entry.getUserClassQName(),
        target.substring(0, target.lastIndexOf('.')),
        entry.getUsername().substring(entry.getUserClassQName().length() + 1),
        mode,
        options.getThreads().orAnother(entry.getThreads()),
        entry.getThreadGroups(),
        entry.getThreadGroupLabels(),
        options.getWarmupIterations().orAnother(entry.getWarmupIterations()),
        options.getWarmupTime().orAnother(entry.getWarmupTime()),
        entry.getWarmupBatchSize(),
        options.getMeasurementIterations().orAnother(entry.getMeasurementIterations()),
        options.getMeasurementTime().orAnother(entry.getMeasurementTime()),
        entry.getMeasurementBatchSize(),
        entry.getForks(),
        entry.getWarmupForks(),
        entry.getJvm(),
        options
            .getJvmArgs()
            .orAnother(entry.getJvmArgs())
            .orAnother(hostFlags.isEmpty() ? Optional.none() : Optional.of(hostFlags)),
        options.getJvmArgsPrepend().orAnother(entry.getJvmArgsPrepend()),
        options.getJvmArgsAppend().orAnother(entry.getJvmArgsAppend()),
        params.isEmpty() ? Optional.none() : Optional.of(params),
        entry.getTimeUnit(),
        entry.getOperationsPerInvocation(),
        entry.getTimeout());
  }

  private CommandLineOptions options() {
    try {
      return new CommandLineOptions(jmhArgs.toArray(String[]::new));
    } catch (CommandLineOptionException e) {
      throw refused(e);
    }
  }

  private List<Pattern> patterns(List<String> texts) {
    try {
      return texts.stream().map(Pattern::compile).toList();
    } catch (PatternSyntaxException e) {
      throw refused(e);
    }
  }

  private BadInputException refused(Exception cause) {
    return new BadInputException(
        "JMH does not accept the arguments that the build gives it: "
            + String.join(" ", Secrets.masked(jmhArgs)),
        cause);
  }
}
