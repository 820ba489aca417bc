package knapbench.harness.gate.fork;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import knapbench.harness.fork.agent.Pacer;

/** The JVM's own log of the classes that a fork loads. */
final class LoadedClasses {
  private static final String FILE = "loaded";
  private static final String SOURCE = " source: ";

  private LoadedClasses() {}

  /** The flag that makes a JVM write the log into a folder. */
  static String flag(Path folder) {
    return "-Xlog:class+load:file=\"" + folder.resolve(FILE) + "\":none:filecount=0";
  }

  /** By a class's name, where it came from. Empty if the JVM wrote no log. */
  static Map<String, String> read(Path folder) throws IOException {
    Map<String, String> sources = new HashMap<>();
    Path file = folder.resolve(FILE);
    byte[] log = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
    for (String line : new String(log, StandardCharsets.UTF_8).lines().toList()) {
      int end = line.indexOf(SOURCE);
      if (end > 0) {
        sources.put(line.substring(0, end).strip(), line.substring(end + SOURCE.length()));
      }
    }
    sources.keySet().removeIf(name -> name.startsWith(Pacer.class.getPackageName() + "."));
    return sources;
  }
}
