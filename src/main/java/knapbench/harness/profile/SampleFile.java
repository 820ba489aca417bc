package knapbench.harness.profile;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordedMethod;
import jdk.jfr.consumer.RecordingFile;
import knapbench.harness.fork.Measurement;
import one.convert.Arguments;
import one.convert.JfrToFlame;

/** The samples that a recording holds of a fork's measured iterations. */
record SampleFile(Path file, Sampler sampler, Measurement measured) {
  /** Every thread's allocation, in bytes. */
  List<Sample> allocation() throws IOException {
    return converted("--alloc", "--total");
  }

  /** Samples of processor time, of every thread that the sampler sees. */
  List<Sample> processor() throws IOException {
    return sampler == Sampler.ASYNC ? converted("--state", "default") : converted();
  }

  /**
   * Samples at steady times of the threads that were running. Flight Recorder has only one kind.
   */
  List<Sample> running() throws IOException {
    return sampler == Sampler.ASYNC ? converted("--state", "runnable") : converted();
  }

  /** From async-profiler, such samples of the other threads; from Flight Recorder, nanoseconds. */
  List<Sample> waiting() throws IOException {
    List<Sample> all = sampler == Sampler.ASYNC ? converted("--state", "sleeping") : waitEvents();
    return all.stream().map(Sample::waiting).toList();
  }

  private List<Sample> converted(String... choice) throws IOException {
    List<String> words =
        new ArrayList<>(List.of("--threads", "--lines", "--norm", "--output", "collapsed"));
    words.addAll(List.of(choice));
    Arguments options = new Arguments(words.toArray(String[]::new));
    options.from = measured.start().toEpochMilli();
    options.to = measured.end().toEpochMilli();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    JfrToFlame.parse(file.toString(), options).dump(text);
    return text.toString(StandardCharsets.UTF_8)
        .lines()
        .map(Sample::parse)
        .filter(one -> !one.frames().isEmpty())
        .toList();
  }

  private List<Sample> waitEvents() throws IOException {
    Map<Sample, Long> nanos = new HashMap<>();
    try (RecordingFile events = new RecordingFile(file)) {
      while (events.hasMoreEvents()) {
        RecordedEvent event = events.readEvent();
        if (Sampler.WAITS.contains(event.getEventType().getName())
            && event.getStackTrace() != null
            && event.getStartTime().isAfter(measured.start())
            && event.getEndTime().isBefore(measured.end())) {
          nanos.merge(stackOf(event), event.getDuration().toNanos(), Long::sum);
        }
      }
    }
    return nanos.entrySet().stream().map(wait -> wait.getKey().weighing(wait.getValue())).toList();
  }

  /** As the converter spells it. */
  private static Sample stackOf(RecordedEvent event) {
    List<String> frames = new ArrayList<>();
    for (RecordedFrame frame : event.getStackTrace().getFrames()) {
      RecordedMethod method = frame.getMethod();
      String line = frame.getLineNumber() > 0 ? ":" + frame.getLineNumber() : "";
      frames.add(method.getType().getName().replace('.', '/') + "." + method.getName() + line);
    }
    Collections.reverse(frames);
    return new Sample("", frames, 0, 0);
  }
}
