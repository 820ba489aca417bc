package knapbench.harness.profile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.harness.fork.Iteration;

/**
 * What a fork's score is made of, and what was done beside it.
 *
 * @param total the score, in nanoseconds or bytes an operation
 * @param timed the samples that it is divided by
 * @param beside the fixtures and the other threads, each under its root; a unit of weight stands
 *     for as much as one of the timed samples does
 */
record Attribution(double total, List<Sample> timed, List<Sample> beside) {
  static final String FIXTURES = "[untimed fixtures]";
  static final String OTHER_THREADS = "[other threads]";
  static final String UNSEEN = "[not running, where the sampler cannot see]";

  private static final Pattern COLLECTOR =
      Pattern.compile("\\[(GC |G1 |VM Thread|Z[A-Z]|Shenandoah|RuntimeWorker).*");

  /** Bytes count on every thread, as they do in JMH's own figure. */
  static Attribution ofBytes(SampleFile file, Set<String> fixtures) throws IOException {
    SortedSamples all = SortedSamples.of(file.allocation(), fixtures);
    List<Sample> own = Stream.concat(all.timed().stream(), all.elsewhere().stream()).toList();
    return new Attribution(file.measured().bytesPerOp(), own, under(FIXTURES, all.fixtures(), 1));
  }

  static Attribution ofTime(SampleFile file, Set<String> fixtures) throws IOException {
    SortedSamples running = SortedSamples.of(file.running(), fixtures);
    SortedSamples waiting = SortedSamples.of(file.waiting(), fixtures);
    TimeSplit split = TimeSplit.of(file, running, waiting);
    List<Sample> timed = new ArrayList<>(scaled(running.timed(), split.runningScale()));
    timed.addAll(scaled(waiting.timed(), split.waitingScale()));
    timed.addAll(scaled(List.of(new Sample("", List.of(UNSEEN), 0, 1)), split.unseen()));
    List<Sample> beside =
        new ArrayList<>(under(FIXTURES, running.fixtures(), split.runningScale()));
    beside.addAll(under(FIXTURES, waiting.fixtures(), split.waitingScale()));
    beside.addAll(otherThreads(file, fixtures, split.nanosAUnit()));
    return new Attribution(file.measured().nanosPerOp(), timed, beside);
  }

  /** The JVM's counters say how much time the samples of processor time stand for. */
  private static List<Sample> otherThreads(SampleFile file, Set<String> fixtures, double nanosAUnit)
      throws IOException {
    List<Sample> all = file.processor();
    List<Iteration> iterations = file.measured().all();
    double used =
        Iteration.sum(
            iterations,
            one ->
                (double)
                    (file.sampler() == Sampler.ASYNC
                        ? one.usage().processTime()
                        : one.usage().workerTime() + one.usage().helperTime()));
    double each =
        used > 0
            ? used / (double) Math.max(1, Sample.total(all))
            : (double) Sampler.INTERVAL.toNanos();
    return under(
        OTHER_THREADS,
        SortedSamples.of(all, fixtures).elsewhere().stream().map(Attribution::byRole).toList(),
        each / nanosAUnit);
  }

  /** One of the JVM's own threads is known by its job. */
  private static Sample byRole(Sample sample) {
    if (sample.frames().stream().anyMatch(Stacks::isJava)) {
      return sample;
    }
    String role =
        COLLECTOR.matcher(sample.thread()).matches()
            ? "[garbage collector]"
            : sample.thread().contains("Compiler") ? "[compilers]" : "[JVM]";
    return new Sample(sample.thread(), List.of(role), 0, sample.weight());
  }

  private static List<Sample> under(String root, List<Sample> samples, double factor) {
    return scaled(samples, factor).stream()
        .map(
            one ->
                new Sample(
                    one.thread(),
                    Stream.concat(Stream.of(root), one.frames().stream()).toList(),
                    0,
                    one.weight()))
        .toList();
  }

  /** Rounds the running total, so that many small weights do not all round the same way. */
  private static List<Sample> scaled(List<Sample> samples, double factor) {
    List<Sample> result = new ArrayList<>();
    double exact = 0;
    long given = 0;
    for (Sample sample : samples) {
      exact += factor * (double) sample.weight();
      if (Math.round(exact) > given) {
        result.add(sample.weighing(Math.round(exact) - given));
        given = Math.round(exact);
      }
    }
    return result;
  }
}
