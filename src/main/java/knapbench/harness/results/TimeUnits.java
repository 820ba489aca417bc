package knapbench.harness.results;

import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import knapbench.BadInputException;
import org.jspecify.annotations.Nullable;

/** JMH's units of primary scores, such as {@code us/op} and {@code ops/s}. */
public final class TimeUnits {
  static final double SECOND = 1e9;

  /** JMH's own spellings, those of kotlinx-benchmark, and whole words. */
  private static final Map<String, Double> NANOS =
      Map.of(
          "ns(ecs?)?|nanos(econds?)?", 1.0,
          "[u\u00B5\u03BC]s(ecs?)?|micros(econds?)?", 1e3,
          "ms(ecs?)?|millis(econds?)?", 1e6,
          "s|secs?|seconds?", 1e9,
          "m|mins?|minutes?", 6e10,
          "h|hrs?|hours?", 3.6e12,
          "d|days?", 8.64e13);

  private TimeUnits() {}

  /** A length such as {@code 500 ms}; a second for anything else, such as {@code single-shot}. */
  public static double iterationNanos(String time) {
    String[] parts = time.split(" ", -1);
    Double unit = parts.length == 2 && parts[0].matches("\\d+") ? nanos(parts[1]) : null;
    return unit == null ? SECOND : unit * Double.parseDouble(parts[0]);
  }

  private static @Nullable Double nanos(String unit) {
    return NANOS.entrySet().stream()
        .filter(known -> unit.matches(known.getKey()))
        .map(Map.Entry::getValue)
        .findAny()
        .orElse(null);
  }

  static void requireKnown(String unit) {
    toNanosPerOp(unit);
  }

  /** Turns a score in this unit into nanoseconds per operation. */
  public static DoubleUnaryOperator toNanosPerOp(String unit) {
    String[] parts = unit.toLowerCase(Locale.ROOT).strip().split(" */ *", -1);
    if (parts.length == 2) {
      Double per = nanos(parts[1]);
      if (parts[0].matches("ops?") && per != null) {
        return score -> per / score;
      }
      Double taken = nanos(parts[0]);
      if (parts[1].matches("ops?") && taken != null) {
        return score -> taken * score;
      }
    }
    throw new BadInputException("unknown unit '" + unit + "'; expected one like ns/op or ops/s");
  }
}
