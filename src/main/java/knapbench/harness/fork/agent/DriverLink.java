package knapbench.harness.fork.agent;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import knapbench.harness.fork.agent.Messages.Command;
import knapbench.harness.fork.agent.Messages.Failed;
import knapbench.harness.fork.agent.Messages.Hello;
import knapbench.harness.fork.agent.Messages.Report;
import knapbench.harness.fork.agent.Messages.Score;
import knapbench.harness.fork.agent.Messages.Usage;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.SampleTimeResult;

/** A fork's connection to the driver. It turns JMH's results into {@link Messages}. */
final class DriverLink {
  private final ObjectOutputStream out;
  private final DataInputStream in;

  /** Connects and says hello. The socket stays open for the life of the JVM. */
  DriverLink(int port, BenchmarkParams benchmark) {
    try {
      Socket socket = new Socket(Messages.loopback(), port);
      socket.setTcpNoDelay(true);
      out = new ObjectOutputStream(new BufferedOutputStream(socket.getOutputStream()));
      in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
      Messages.write(out, hello(benchmark));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void send(IterationResult result, Usage usage) {
    Result<?> primary = result.getPrimaryResult();
    write(
        new Report(
            result.getMetadata().getMeasuredOps(),
            result.getMetadata().getAllOps(),
            primary.getScore(),
            secondary(result),
            primary instanceof SampleTimeResult ? histogram(primary) : new TreeMap<>(),
            usage));
  }

  void sendFailure() {
    write(new Failed());
  }

  Command awaitCommand() {
    try {
      return Command.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(Serializable message) {
    try {
      Messages.write(out, message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Hello hello(BenchmarkParams benchmark) {
    String[] tasks = new File("/proc/self/task").list();
    return new Hello(
        ProcessHandle.current().pid(),
        Counters.ownTask(),
        new ArrayList<>(tasks == null ? List.of() : List.of(tasks)),
        new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments()),
        benchmark.getJvm(),
        new ArrayList<>(benchmark.getJvmArgs()),
        benchmark.getJdkVersion(),
        benchmark.getVmName(),
        benchmark.getVmVersion(),
        benchmark.getJmhVersion(),
        benchmark.getTimeUnit());
  }

  /** Without the percentiles that JMH derives, which do not add up over iterations. */
  private static Map<String, Score> secondary(IterationResult result) {
    Collection<String> members = result.getBenchmarkParams().getThreadGroupLabels();
    Map<String, Score> scores = new TreeMap<>();
    Map<String, ?> all = result.getSecondaryResults();
    for (String name : result.getRawSecondaryResults().keys()) {
      if (all.get(name) instanceof Result<?> found) {
        scores.put(name, new Score(found.getScore(), found.getScoreUnit(), members.contains(name)));
      }
    }
    return scores;
  }

  private static Map<Double, Long> histogram(Result<?> sampled) {
    Map<Double, Long> counts = new TreeMap<>();
    Iterator<Map.Entry<Double, Long>> times = sampled.getStatistics().getRawData();
    while (times.hasNext()) {
      Map.Entry<Double, Long> time = times.next();
      counts.put(time.getKey(), time.getValue());
    }
    return counts;
  }
}
