package knapbench.harness.profile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import knapbench.harness.fork.Fork;
import knapbench.harness.fork.ForkFailure;
import knapbench.harness.fork.ForkPlan;
import knapbench.harness.fork.Forks;
import knapbench.harness.fork.Measurement;
import knapbench.harness.fork.TimeLimit;
import knapbench.harness.fork.Timing;
import knapbench.harness.fork.agent.CodeDumper;
import knapbench.harness.jar.ClassPath;
import knapbench.harness.jar.Fixtures;
import knapbench.harness.jar.JarBenchmarks;
import knapbench.harness.jar.Side;
import knapbench.harness.jar.Workspace;
import knapbench.harness.profile.Profiler.Extra;
import knapbench.harness.results.BenchmarkId;

/** One fork, and the files that it leaves in a folder. */
record ProfiledFork(
    Profiler settings,
    Side side,
    BenchmarkId benchmark,
    Phases phases,
    Workspace workspace,
    Path scratch) {

  private static final int DESCRIBED_METHODS = 5;

  /** What a fork measured, and the sampler that it had. */
  private record Ran(Measurement measured, Sampler sampler) {}

  Recording record() throws IOException {
    List<String> vectorMethods =
        settings.event() == Event.CPU ? VectorMethods.in(side.classPath()) : List.of();
    Ran ran = fork(settings.wants(Extra.INLINED) ? List.of() : vectorMethods);
    Sampler used = ran.sampler();
    Measurement result = ran.measured();
    SampleFile file = new SampleFile(samplesFile(), used, result);
    Attribution costs =
        settings.event() == Event.CPU
            ? Attribution.ofTime(file, fixtures())
            : Attribution.ofBytes(file, fixtures());
    Stacks stacks = Stacks.of(costs.timed());
    Stacks beside = Stacks.of(costs.beside());
    Profile profile =
        Profile.of(benchmark, costs.total(), settings.event(), used, stacks, beside, phases);
    List<Sample> samples = costs.timed().stream().filter(sample -> !sample.isWaiting()).toList();
    List<String> notes = new ArrayList<>();
    if (used == Sampler.JFR && settings.event() == Event.CPU) {
      notes.add(
          "Flight Recorder does not see native code, input and output, waits under "
              + Sampler.SHORTEST_WAIT
              + ", or the collector and the compilers. Where those are small, they are spread over the rows.");
    }
    Optional<String> vectorNote = vectorNote(profile, samples, vectorMethods);
    vectorNote.ifPresent(notes::add);
    CompiledCode compiled =
        settings.wants(Extra.COMPILER)
            ? new CompiledCode(
                compilations(profile, samples, result),
                boxing(file),
                vectorNote.isPresent(),
                loops(used, costs.timed(), notes))
            : null;
    return new Recording(profile.with(result, compiled, notes), stacks, beside);
  }

  private Set<String> fixtures() throws IOException {
    try (ClassPath classes = new ClassPath(side.classPath())) {
      return Fixtures.methods(classes, JarBenchmarks.of(side).entry(benchmark)).keySet();
    }
  }

  private Ran fork(List<String> notInlined) throws IOException {
    try (Forks forks = new Forks(workspace, side)) {
      Optional<String> preferred =
          settings.sampler().flag(settings.event(), samplesFile(), forks.java());
      Sampler used = preferred.isPresent() ? settings.sampler() : Sampler.JFR;
      // Without the first two, samples in inlined code are credited to the nearest safepoint.
      List<String> flags =
          new ArrayList<>(
              List.of(
                  "-XX:+UnlockDiagnosticVMOptions",
                  "-XX:+DebugNonSafepoints",
                  "-XX:CompileCommand=quiet",
                  // In the workspace, so that a fork which is killed leaves nothing behind.
                  "-XX:FlightRecorderOptions=stackdepth=1024,repository="
                      + scratch.resolve("repository")));
      flags.add(
          preferred.isPresent()
              ? preferred.get()
              : used.flag(settings.event(), samplesFile(), forks.java()).orElseThrow());
      notInlined.forEach(method -> flags.add("-XX:CompileCommand=dontinline," + method));
      if (settings.wants(Extra.COMPILER)) {
        flags.add(CompilerLog.flag(compilerFile()));
      }

      List<String> options =
          settings.wants(Extra.MACHINE_CODE)
              ? List.of("-prof", CodeDumper.class.getName() + ":" + codeFile())
              : List.of();
      Timing timing = Timing.usual(settings.warmup(), settings.measurement()).overriding();
      ForkPlan plan = Forks.countingCold(forks.plan(benchmark, timing).plus(flags, options));
      Fork fork = forks.start(plan, TimeLimit.NONE);
      fork.warmUp();
      // The tear-down comes afterwards, so that its samples are not taken for the benchmark's.
      Measurement measured = plan.isSingleShot() ? fork.runToEnd() : fork.runAndPark();
      fork.finish();
      return new Ran(measured, used);
    } catch (ForkFailure failure) {
      throw failure.forUser();
    }
  }

  private Optional<String> vectorNote(
      Profile profile, List<Sample> samples, List<String> vectorMethods) {
    Set<String> names =
        vectorMethods.stream()
            .map(method -> Stacks.shortName(method.substring(0, method.indexOf('('))))
            .collect(Collectors.toSet());
    List<String> hot =
        profile.methods().stream().map(Profile.Part::name).filter(names::contains).toList();
    if (hot.isEmpty()) {
      return Optional.empty();
    }
    // JMH inlines every @Benchmark method, whatever we ask. The one that is run has no neighbours.
    List<String> inlined =
        samples.stream()
            .flatMap(sample -> VectorMethods.callers(sample.frames()))
            .filter(frame -> frame.endsWith(Sample.INLINED))
            .map(Stacks::method)
            .filter(method -> hot.contains(method) && !method.equals(benchmark.shortName()))
            .distinct()
            .sorted()
            .toList();
    return Optional.of(
        inlined.isEmpty()
            ? "Vector methods were kept from being inlined, so each has its own samples. Within one, trust --asm more than the lines."
            : "Inlined vector code can be given its neighbours' samples, so do not trust the rows of "
                + String.join(", ", inlined)
                + ".");
  }

  private List<Compilation> compilations(
      Profile profile, List<Sample> samples, Measurement measured) throws IOException {
    CompilerLog log = CompilerLog.read(compilerFile());

    return profile.methods().stream()
        .filter(method -> !method.name().endsWith("]"))
        .limit(DESCRIBED_METHODS)
        .map(method -> log.describe(method.name(), samples, measured.start(), measured.end()))
        .toList();
  }

  private List<Profile.Part> boxing(SampleFile file) throws IOException {
    Attribution bytes = Attribution.ofBytes(file, fixtures());
    List<Sample> all = bytes.timed();
    Stacks vectors =
        Stacks.of(
            all.stream()
                .filter(
                    sample ->
                        sample.frames().stream()
                            .anyMatch(frame -> frame.matches("jdk[./]incubator[./]vector.*")))
                .toList());
    double share = (double) vectors.total() / (double) Math.max(1, Stacks.of(all).total());
    return Profile.hotSpots(vectors.withoutLines(), share * bytes.total());
  }

  private List<HotLoop> loops(Sampler used, List<Sample> samples, List<String> notes)
      throws IOException {
    if (!settings.wants(Extra.MACHINE_CODE)) {
      return List.of();
    }
    String cpu = System.getProperty("os.arch");
    String obstacle =
        !cpu.matches("amd64|x86_64")
            ? "the decoder knows x86-64 only, and this is " + cpu
            : used != Sampler.ASYNC
                ? "only async-profiler records addresses"
                : Files.exists(codeFile()) ? null : "it can be read only from HotSpot on Linux";
    List<HotLoop> loops =
        obstacle == null
            ? MachineCode.hottestLoops(MachineCode.read(codeFile()), samples)
            : List.of();
    if (loops.isEmpty()) {
      notes.add(
          "No machine code is shown: "
              + Objects.requireNonNullElse(obstacle, "no compiled loop has 1% of the samples")
              + ".");
    }
    return loops;
  }

  private Path samplesFile() {
    return scratch.resolve("samples.jfr");
  }

  private Path compilerFile() {
    return scratch.resolve("compiler.jfr");
  }

  private Path codeFile() {
    return scratch.resolve("code");
  }
}
