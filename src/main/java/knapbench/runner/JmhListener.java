package knapbench.runner;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.format.OutputFormat;

/** Stands in for JMH's console: announces iterations, and keeps the text in case a fork fails. */
final class JmhListener implements OutputFormat {
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();
  private final Runnable afterIteration;

  JmhListener(Runnable afterIteration) {
    this.afterIteration = afterIteration;
  }

  String log() {
    return log.toString(StandardCharsets.UTF_8);
  }

  @Override
  public void iterationResult(BenchmarkParams b, IterationParams p, int i, IterationResult r) {
    afterIteration.run();
  }

  @Override
  public void print(String text) {
    write(text.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void println(String text) {
    print(text + "\n");
  }

  @Override
  public void write(int b) {
    log.write(b);
  }

  @Override
  public void write(byte[] bytes) {
    log.writeBytes(bytes);
  }

  @Override
  public void iteration(BenchmarkParams benchmark, IterationParams params, int iteration) {}

  @Override
  public void startBenchmark(BenchmarkParams benchmark) {}

  @Override
  public void endBenchmark(BenchmarkResult result) {}

  @Override
  public void startRun() {}

  @Override
  public void endRun(Collection<RunResult> results) {}

  @Override
  public void verbosePrintln(String text) {}

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
