package knapbench.results;

import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import knapbench.BadInputException;

/** JMH's units of primary scores, such as {@code us/op} and {@code ops/s}. */
final class TimeUnits {
  static final double SECOND = 1e9;

  private static final Map<String, Double> NANOS =
      Map.of("ns", 1.0, "us", 1e3, "ms", 1e6, "s", 1e9, "min", 6e10, "hr", 3.6e12, "day", 8.64e13);

  private TimeUnits() {}

  /** A length such as {@code 500 ms}; a second for anything else, such as {@code single-shot}. */
  static double iterationNanos(String time) {
    String[] parts = time.split(" ", -1);
    Double unit = parts.length == 2 && parts[0].matches("\\d+") ? NANOS.get(parts[1]) : null;
    return unit == null ? SECOND : unit * Double.parseDouble(parts[0]);
  }

  static void requireKnown(String unit) {
    toNanosPerOp(unit);
  }

  /** Turns a score in this unit into nanoseconds per operation. */
  static DoubleUnaryOperator toNanosPerOp(String unit) {
    String[] parts = unit.toLowerCase(Locale.ROOT).split("/", -1);
    if (parts.length == 2) {
      Double per = NANOS.get(parts[1]);
      if (parts[0].equals("ops") && per != null) {
        return score -> per / score;
      }
      Double taken = NANOS.get(parts[0]);
      if (parts[1].equals("op") && taken != null) {
        return score -> taken * score;
      }
    }
    throw new BadInputException("unknown unit '" + unit + "'; expected one like ns/op or ops/s");
  }
}
