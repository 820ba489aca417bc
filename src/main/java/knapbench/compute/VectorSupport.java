package knapbench.compute;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Internal: whether this JVM compiles the vector kernels well. Where it does not, the Vector API
 * falls back on plain Java that allocates every vector, which is slower than the scalar path.
 */
public final class VectorSupport {
  /** The first reason against the vector path in a fork, which is given the module. */
  public static final Optional<String> OBSTACLE_IN_FORKS = find();

  static final Optional<String> OBSTACLE =
      hasModule("jdk.incubator.vector")
          ? OBSTACLE_IN_FORKS
          : Optional.of("this JVM was started without --add-modules=jdk.incubator.vector");

  private static final int C2_LEVEL = 4;
  private static final int LEAST_VECTOR_BYTES = 16;

  private VectorSupport() {}

  private static boolean hasModule(String name) {
    return ModuleLayer.boot().findModule(name).isPresent();
  }

  /** The best path in a fork. */
  public static ComputePath pathInForks() {
    return OBSTACLE_IN_FORKS.isPresent() ? ComputePath.SCALAR : ComputePath.VECTOR;
  }

  private static Optional<String> find() {
    if (!hasModule("jdk.management")) {
      return Optional.of("this JVM lacks the module jdk.management, which tells how it compiles");
    }
    return obstacle(System.getProperty("os.arch"), VectorSupport::option);
  }

  /**
   * The first reason against the vector path.
   *
   * @param options the value of each HotSpot option, or "" if the JVM has none of that name
   */
  static Optional<String> obstacle(String architecture, UnaryOperator<String> options) {
    boolean x86 = Set.of("amd64", "x86_64").contains(architecture);
    if (!x86 && !architecture.equals("aarch64")) {
      return Optional.of("the vector kernels are tested on x86-64 and AArch64 only");
    }
    if (!usesC2(options)) {
      return Optional.of("this JVM does not compile with C2, which the Vector API needs");
    }
    if (x86 && number(options, "UseAVX") < 2) {
      return Optional.of("this JVM does not use AVX2, which the vector kernels need");
    }
    if (number(options, "MaxVectorSize") < LEAST_VECTOR_BYTES
        || options.apply("EnableVectorSupport").equals("false")) {
      return Optional.of("this JVM's flags switch vector instructions off");
    }
    return Optional.empty();
  }

  private static boolean usesC2(UnaryOperator<String> options) {
    boolean stopsEarly =
        options.apply("TieredCompilation").equals("true")
            && number(options, "TieredStopAtLevel") < C2_LEVEL;
    return options.apply("UseCompiler").equals("true")
        && !stopsEarly
        && !options.apply("CompilationMode").equals("quick-only")
        && !options.apply("NeverActAsServerClassMachine").equals("true")
        && !options.apply("UseJVMCICompiler").equals("true");
  }

  private static int number(UnaryOperator<String> options, String name) {
    String value = options.apply(name);
    return value.isEmpty() ? 0 : Integer.parseInt(value);
  }

  private static String option(String name) {
    try {
      HotSpotDiagnosticMXBean hotSpot =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return hotSpot == null ? "" : hotSpot.getVMOption(name).getValue();
    } catch (IllegalArgumentException absent) {
      return "";
    }
  }
}
