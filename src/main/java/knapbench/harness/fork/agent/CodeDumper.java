package knapbench.harness.fork.agent;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.profile.InternalProfiler;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.ScalarResult;
import org.openjdk.jmh.runner.IterationType;

/**
 * A JMH profiler that saves the fork's compiled code after the last iteration. The JVM lists where
 * each method lies, and Linux lets a process read its own memory as a file. For each method it
 * writes the name, the address, the length and the bytes.
 */
public final class CodeDumper implements InternalProfiler {
  /** A line of Compiler.codelist: number, tier, state, method, and the addresses of its code. */
  private static final Pattern METHOD =
      Pattern.compile("\\d+ \\d+ -?\\d+ ([^ (]+).* \\[0x\\w+, 0x(\\w+) - 0x(\\w+)]");

  private final Path file;
  private int measured;

  /** For JMH, which passes on the name of the file. */
  public CodeDumper(String file) {
    this.file = Path.of(file);
  }

  @Override
  public String getDescription() {
    return "Saves the compiled code";
  }

  @Override
  public void beforeIteration(BenchmarkParams benchmark, IterationParams iteration) {}

  @Override
  public Collection<ScalarResult> afterIteration(
      BenchmarkParams benchmark, IterationParams iteration, IterationResult result) {
    if (iteration.getType() == IterationType.MEASUREMENT && ++measured == iteration.getCount()) {
      try {
        Files.write(file, dump());
      } catch (IOException | JMException unreadable) {
        // Without the file, the profile says that it has no machine code.
      }
    }
    return List.of();
  }

  private static byte[] dump() throws IOException, JMException {
    ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
    Object list =
        ManagementFactory.getPlatformMBeanServer().invoke(commands, "compilerCodelist", null, null);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    try (RandomAccessFile memory = new RandomAccessFile("/proc/self/mem", "r")) {
      for (Matcher method = METHOD.matcher(list.toString()); method.find(); ) {
        long start = Long.parseUnsignedLong(method.group(2), 16);
        byte[] code = new byte[(int) (Long.parseUnsignedLong(method.group(3), 16) - start)];
        memory.seek(start);
        memory.readFully(code);
        out.writeUTF(method.group(1));
        out.writeLong(start);
        out.writeInt(code.length);
        out.write(code);
      }
    }
    return bytes.toByteArray();
  }
}
