package knapbench.harness.profile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import knapbench.Names;
import knapbench.harness.results.Commands;

/** The two profilers. Either starts with the fork, and leaves a JFR recording when it exits. */
public enum Sampler {
  /** async-profiler, from the native library in its Maven jar. */
  ASYNC,
  /** The JDK's Flight Recorder, which runs everywhere but takes fewer samples. */
  JFR;

  /** Between two samples of a thread. */
  static final Duration INTERVAL = Duration.ofMillis(1);

  /** Flight Recorder's events of a thread that does not run. */
  static final List<String> WAITS =
      List.of("jdk.ThreadSleep", "jdk.ThreadPark", "jdk.JavaMonitorEnter", "jdk.JavaMonitorWait");

  /** Recording shorter waits would slow a benchmark that has many. */
  static final String SHORTEST_WAIT = "20us";

  /**
   * The JVM flag that records the event, and some allocation, to a file; empty if this sampler does
   * not work on this machine.
   */
  Optional<String> flag(Event event, Path recording, String java) throws IOException {
    if (this == JFR) {
      String settings =
          "+jdk.ObjectAllocationSample#enabled=true,+jdk.ObjectAllocationSample#stackTrace=true"
              + ",+jdk.ObjectAllocationSample#throttle=2000/s"
              + (event == Event.CPU
                  ? ",+jdk.ExecutionSample#enabled=true,+jdk.ExecutionSample#period="
                      + INTERVAL.toMillis()
                      + "ms"
                      + WAITS.stream()
                          .map(
                              wait ->
                                  ",+%s#enabled=true,+%1$s#stackTrace=true,+%1$s#threshold=%s"
                                      .formatted(wait, SHORTEST_WAIT))
                          .collect(Collectors.joining())
                  : "");
      return Optional.of(
          "-XX:StartFlightRecording=maxsize=0,settings=none,"
              + settings
              + ",filename="
              + recording);
    }
    Path library = recording.resolveSibling("libasyncProfiler.so");
    try (InputStream in =
        Sampler.class.getResourceAsStream("/" + platform() + "/" + library.getFileName())) {
      if (in == null) {
        return Optional.empty();
      }
      Files.copy(in, library);
    }
    // On a virtual machine, each signal of a hardware counter costs the benchmark tens of
    // microseconds. On macOS, "cpu" cannot be combined with "wall".
    String clock = platform().startsWith("linux") ? "ctimer" : "itimer";
    String settings =
        event == Event.CPU
            ? "event=%s,interval=%dms,wall=%2$dms,alloc=1m,features=pcaddr"
                .formatted(clock, INTERVAL.toMillis())
            : "alloc=64k";
    String flag = "-agentpath:" + library + "=start," + settings + ",jfr,file=" + recording;
    // A folder that forbids execution or a foreign C library shows only when a JVM tries it.
    boolean works =
        Commands.output(List.of(java, flag, "--version")).isPresent()
            && Files.deleteIfExists(recording);
    return works ? Optional.of(flag) : Optional.empty();
  }

  private static String platform() {
    String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String arch = System.getProperty("os.arch").replace("amd64", "x64").replace("aarch64", "arm64");
    return os.startsWith("mac") ? "macos" : os + "-" + arch;
  }

  @Override
  public String toString() {
    return Names.of(this);
  }
}
