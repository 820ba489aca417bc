package knapbench.harness.fork;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import knapbench.harness.fork.agent.Pacer;

/** The JVM's own log of the classes that a fork loads. Each line names the thread that wrote it. */
public final class ClassLog {
  private static final Pattern LINE = Pattern.compile("\\[(\\d+) *] ?(.*?)(?: source: (.*))?");

  private final Path file;

  ClassLog(Path folder) {
    file = folder.resolve("loaded");
  }

  /** The flag that makes a JVM write it. */
  String flag() {
    return "-Xlog:class+load:file=\"" + file + "\":tid:filecount=0";
  }

  /** By a class's name, where it came from. Empty if the JVM wrote no log. */
  public Map<String, String> sources() {
    Map<String, String> sources = new HashMap<>();
    lines()
        .filter(line -> line.group(3) != null)
        .forEach(line -> sources.put(line.group(2).strip(), line.group(3)));
    // These come from beside the jar. The generated class follows from the benchmark's own.
    sources
        .keySet()
        .removeIf(
            name -> name.startsWith(Pacer.class.getPackageName()) || name.endsWith("_jmhTest"));
    return sources;
  }

  /** The bytes that all threads but one have written to it. */
  long bytesBeside(String task) {
    return lines()
        .filter(line -> !line.group(1).equals(task))
        .mapToLong(line -> line.group().getBytes(StandardCharsets.UTF_8).length + 1)
        .sum();
  }

  private Stream<Matcher> lines() {
    return Tasks.read(file).lines().map(LINE::matcher).filter(Matcher::matches);
  }
}
