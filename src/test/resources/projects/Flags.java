package example;

import org.openjdk.jmh.annotations.Benchmark;

/** Fails unless a property has reached the fork, and one of JMH's has reached the JVM that starts it. */
public class Flags {
  @Benchmark
  public void needsBoth() {
    if (!"1".equals(System.getProperty("mine")) || Boolean.getBoolean("compilerBlackholesEnabled")) {
      throw new IllegalStateException("a property was ignored");
    }
  }
}
