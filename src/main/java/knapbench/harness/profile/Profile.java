package knapbench.harness.profile;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import knapbench.harness.fork.Iteration;
import knapbench.harness.fork.Measurement;
import knapbench.harness.results.BenchmarkId;
import knapbench.harness.results.Settling;
import org.jspecify.annotations.Nullable;

/**
 * Where one fork of a benchmark spent its time or its bytes. Costs are per operation, in the unit
 * of the event: JMH's measured total, divided as the samples fell.
 *
 * @param samples the stacks sampled; for allocation, the bytes that they stand for
 * @param settled whether the fork had finished warming up
 * @param phases every one of its {@link Phases}, in their order
 * @param methods the dearest methods, by their own cost and that of their calls into the JDK
 * @param lines the dearest lines, likewise
 * @param fixtures what JMH does not time, by fixture; its shares are of the total, but no part of
 *     it
 * @param otherThreads likewise the processor time of other threads, by method
 * @param compiled absent from profiles of allocation, and from those of release 1.0.0
 * @param notes what the reader must know to trust the rows
 */
public record Profile(
    String format,
    int version,
    BenchmarkId benchmark,
    Event event,
    Sampler sampler,
    double total,
    long samples,
    boolean settled,
    List<Part> phases,
    List<Part> methods,
    List<Part> lines,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<Part> fixtures,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<Part> otherThreads,
    @Nullable CompiledCode compiled,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> notes) {
  static final String FORMAT = "knapbench-profile";
  static final int VERSION = 1;
  private static final int HOT_SPOTS = 15;

  /** With fewer, a share of a half is uncertain by more than 20 points. */
  private static final int FEWEST_SAMPLES = 25;

  /** What is done beside the benchmark is listed from this share on. */
  private static final double LEAST_BESIDE = 0.01;

  /**
   * A phase, method or line.
   *
   * @param share of the total, from 0 to 1
   */
  public record Part(String name, double cost, double share) {}

  /** Checks that nothing is missing, since stored profiles come through here too. */
  public Profile {
    phases = List.copyOf(phases);

    fixtures = List.copyOf(fixtures);

    otherThreads = List.copyOf(otherThreads);

    notes = List.copyOf(notes);
  }

  static Profile of(
      BenchmarkId id,
      double total,
      Event event,
      Sampler sampler,
      Stacks stacks,
      Stacks beside,
      Phases phases) {
    Map<String, Double> shares = stacks.withoutLines().shares(phases::of);
    boolean enough = event == Event.ALLOC || stacks.total() >= FEWEST_SAMPLES;
    Stacks shown = enough ? stacks : Stacks.of(List.of());
    return new Profile(
        FORMAT,
        VERSION,
        id,
        event,
        sampler,
        total,
        stacks.total(),
        true,
        phases.names().stream()
            .filter(phase -> enough)
            .map(phase -> part(phase, shares.getOrDefault(phase, 0.0), total))
            .toList(),
        hotSpots(shown.withoutLines(), total),
        hotSpots(shown, total),
        beside(
            beside.under(Attribution.FIXTURES),
            frames -> Stacks.method(frames.get(1)),
            shown,
            total),
        beside(beside.under(Attribution.OTHER_THREADS), Stacks::hotSpot, shown, total),
        null,
        List.of());
  }

  private static List<Part> beside(
      Stacks own, Function<List<String>, String> name, Stacks timed, double total) {
    double scale = timed.total() == 0 ? 0 : (double) own.total() / (double) timed.total();
    return dearest(own.withoutLines().shares(name), scale, total).stream()
        .filter(part -> part.share() >= LEAST_BESIDE)
        .toList();
  }

  /** Whether it has no tables for that reason. */
  public boolean hasTooFewSamples() {
    return event == Event.CPU && samples < FEWEST_SAMPLES;
  }

  Profile with(Measurement measured, @Nullable CompiledCode code, List<String> remarks) {
    boolean warm =
        measured.plan().isSingleShot()
            || !Settling.stillFalling(measured.all().stream().map(Iteration::nanosPerOp).toList());
    return new Profile(
        format,
        version,
        benchmark,
        event,
        sampler,
        total,
        samples,
        warm,
        phases,
        methods,
        lines,
        fixtures,
        otherThreads,
        code,
        remarks);
  }

  static List<Part> hotSpots(Stacks stacks, double total) {
    return dearest(stacks.shares(Stacks::hotSpot), 1, total);
  }

  private static List<Part> dearest(Map<String, Double> shares, double scale, double total) {
    return shares.entrySet().stream()
        .map(spot -> part(spot.getKey(), scale * spot.getValue(), total))
        .sorted(Comparator.comparingDouble(Part::share).reversed().thenComparing(Part::name))
        .limit(HOT_SPOTS)
        .toList();
  }

  private static Part part(String name, double share, double total) {
    return new Part(name, share * total, share);
  }
}
