package knapbench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import knapbench.BadInputException;
import knapbench.benchmark.suite.OwnRules;
import knapbench.benchmark.suite.Phase;
import knapbench.benchmark.suite.ThisJvm;
import knapbench.cli.option.CodeOptions;
import knapbench.cli.option.FormatOption;
import knapbench.cli.option.JarOptions;
import knapbench.cli.option.JvmOptions;
import knapbench.cli.option.RunOptions;
import knapbench.cli.option.Target;
import knapbench.cli.option.TimingOptions;
import knapbench.cli.option.Usage;
import knapbench.format.Escape;
import knapbench.format.Numbers;
import knapbench.harness.jar.Side;
import knapbench.harness.profile.Difference;
import knapbench.harness.profile.Event;
import knapbench.harness.profile.Profiler;
import knapbench.harness.profile.Profiler.Extra;
import knapbench.harness.profile.Recording;
import knapbench.harness.profile.Sampler;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.round.JmhLock;
import knapbench.report.text.ProfileText;
import knapbench.storage.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "profile",
    description = {
      "Finds where a run spends its time or allocates, and draws a flame graph.",
      "Each option takes one value. The default is moeo-wcd on uncorrelated-100x5."
    },
    footer = {
      "",
      "Examples:",
      "  knapbench profile",
      "  knapbench profile --algorithm nsga2 --instance weak-1000x5 --out before",
      "  knapbench profile --event alloc",
      "  knapbench profile --algorithm nsga2 --asm",
      "  knapbench profile --jar benchmarks.jar Parser.parse --param size=100",
      "  knapbench profile --project . Parser.parse",
      "  knapbench profile --diff before after"
    })
final class ProfileCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Mixin private RunOptions run;
  @Mixin private CodeOptions code;
  @Mixin private JarOptions other;

  @Option(
      names = "--jvm-args",
      paramLabel = "FLAGS",
      description = "JVM flags for the fork, after those of @Fork.")
  private List<String> jvmArgs = List.of();

  @Option(
      names = "--asm",
      description = "Show the hottest loops as machine code (x86-64 on Linux).")
  private boolean asm;

  @Option(
      names = "--inline-vectors",
      description = "Let the JIT inline vector methods as usual; their rows may then mislead.")
  private boolean inlineVectors;

  @Option(names = "--event", paramLabel = "EVENT", description = "cpu (default) or alloc.")
  private Event event = Event.CPU;

  @Option(
      names = "--sampler",
      paramLabel = "NAME",
      description = "async (default; falls back where it cannot load) or jfr.")
  private Sampler sampler = Sampler.ASYNC;

  @Mixin private TimingOptions timing;

  @Option(
      names = "--diff",
      arity = "2",
      paramLabel = "DIR",
      description = "Measure nothing; compare the folders of an earlier and a later profile.")
  private List<Path> diff = List.of();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the files (default: a new one under profiles/).")
  private @Nullable Path out;

  @Mixin private FormatOption format;

  @Override
  public Integer call() {
    try (Outputs outputs = new Outputs()) {
      if (out != null) {
        Recording.requireAbsent(outputs.claimFolder(out));
      }
      if (diff.isEmpty()) {
        record(outputs);
      } else {
        compare(outputs);
      }
    }
    return ExitCode.FINE;
  }

  @SuppressWarnings("try")
  private void record(Outputs outputs) {

    if (event == Event.ALLOC && asm) {
      throw new BadInputException("--asm does not go with --event alloc");
    }
    Profiler profiler = profiler();
    Target target = code.target(run, this::say);
    BenchmarkId id = target.benchmark(other, this::say);
    List<String> flags =
        Stream.concat(ThisJvm.userFlags().stream(), JvmOptions.words(jvmArgs).stream()).toList();
    Side side = target.side().on(null, flags);
    Path folder = folder(outputs, target.name(id) + "-" + event);
    target.notes(List.of(id)).forEach(this::say);
    say(
        "Profiling for about "
            + Numbers.duration(profiler.warmup().plus(profiler.measurement()))
            + ".");
    Recording recording;
    try (JmhLock lock = JmhLock.take()) {
      recording = profiler.record(side, id, Phase.of(id));
    }
    if (recording.profile().sampler() != sampler) {
      say("async-profiler does not load here, so the JDK's Flight Recorder took the samples.");
    }
    String tables = ProfileText.of(recording.profile(), OwnRules.INSTANCE.operation(id));
    recording.write(folder, tables);
    show(recording.profile(), tables, folder);
  }

  private Profiler profiler() {
    Set<Extra> extras = EnumSet.of(Extra.COMPILER);
    if (asm) {
      extras.add(Extra.MACHINE_CODE);
    }
    if (inlineVectors) {
      extras.add(Extra.INLINED);
    }
    Profiler usual = Profiler.of(event);
    return new Profiler(
        event,
        sampler,
        timing.warmup().orElse(usual.warmup()),
        timing.time().orElse(usual.measurement()),
        extras);
  }

  private void compare(Outputs outputs) {
    Usage.allowOnly(command, "--diff", "--out", "--format");
    if (diff.size() != 2) {
      throw new BadInputException("give --diff once, with two folders");
    }
    Recording base = Recording.read(diff.get(0));
    Recording head = Recording.read(diff.get(1));
    Difference difference = Difference.of(base, head);
    Path folder = folder(outputs, "diff");
    String tables = ProfileText.of(difference, OwnRules.INSTANCE.operation(difference.head()));
    head.writeDifference(folder, base, tables);
    show(difference, tables, folder);
  }

  private Path folder(Outputs outputs, String name) {
    return out == null ? outputs.fresh("profiles", name, "") : out;
  }

  private void say(String message) {
    command.commandLine().getErr().println(Escape.terminal(message));
  }

  private void show(Object result, String tables, Path folder) {
    String flameGraph = folder.resolve(Recording.FLAME_GRAPH).toString();
    ObjectNode json = Json.MAPPER.valueToTree(result);
    json.put("folder", folder.toString());
    format.print(json, () -> tables + "\nFlame graph: " + Escape.terminal(flameGraph) + "\n");
  }
}
