package knapbench.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;

/** Numbers for people to read, the same in every locale. A missing number (NaN) is a dash. */
public final class Numbers {
  private static final String MISSING = "-";

  private Numbers() {}

  /** A whole number in groups: 109,092. */
  public static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** A count with its noun, which takes an s unless there is one: 1 fork, 3 forks. */
  public static String count(long number, String noun) {
    return count(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** A fixed number of decimals: 1,234.50. Zero has no sign. */
  public static String fixed(double number, int decimals) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? MISSING : number > 0 ? "∞" : "-∞";
    }
    BigDecimal rounded = BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP);
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
  }

  /** Every digit of a user's number, in groups: 1,234.5. */
  public static String exact(BigDecimal number) {
    int decimals = Math.max(0, number.stripTrailingZeros().scale());
    return String.format(Locale.ROOT, "%,." + decimals + "f", number);
  }

  /** Three significant digits: 0.0123, 12.0, 12,300. */
  public static String significant(double number) {
    return significant(number, 3);
  }

  /** So many significant digits, with an exponent below 0.0001 and from 10^12. */
  public static String significant(double number, int digits) {
    if (number == 0 || !Double.isFinite(number)) {
      return fixed(number, 0);
    }
    if (Math.abs(number) < 1e-4 || Math.abs(number) >= 1e12) {
      return String.format(Locale.ROOT, "%." + (digits - 1) + "e", number);
    }
    BigDecimal rounded = BigDecimal.valueOf(number).round(new MathContext(digits));
    int wholeDigits = rounded.precision() - rounded.scale();
    return fixed(rounded.doubleValue(), Math.max(0, digits - wholeDigits));
  }

  /** A measured time, given in nanoseconds: 31.2 ns, 1.50 µs, 2.00 s. */
  public static String nanos(double nanos) {
    return scaled(nanos, " ns", " µs", " ms", " s");
  }

  /** A size in decimal units: 0 B, 24.0 B, 193 kB. */
  public static String bytes(double bytes) {
    return scaled(bytes, " B", " kB", " MB", " GB", " TB");
  }

  /** A large number, shortened: 950, 12.3k, 4.56M. */
  public static String compact(double number) {
    return scaled(number, "", "k", "M", "G", "T");
  }

  /** A factor: 1.05×, 48.2×. */
  public static String ratio(double ratio) {
    return Double.isNaN(ratio) ? MISSING : significant(ratio) + "×";
  }

  /** A share of one as a percentage: 0.123 is 12.3%. */
  public static String percent(double share) {
    return Double.isNaN(share) ? MISSING : fixed(100 * share, 1) + "%";
  }

  /** A ratio as a signed change: 1.1 is +10.0%, and 0.95 is -5.0%. */
  public static String change(double ratio) {
    return (ratio >= 1.0005 ? "+" : "") + percent(ratio - 1);
  }

  /** Time on the clock: 0.4 s, 42 s, 3 min 05 s, 1 h 02 min. */
  public static String duration(Duration time) {
    if (time.toMillis() < 9_950) {
      return fixed(time.toMillis() / 1000.0, 1) + " s";
    }
    long seconds = time.plusMillis(500).toSeconds();
    if (seconds < 60) {
      return seconds + " s";
    }
    return seconds < 3600
        ? String.format(Locale.ROOT, "%d min %02d s", seconds / 60, seconds % 60)
        : String.format(Locale.ROOT, "%d h %02d min", seconds / 3600, seconds / 60 % 60);
  }

  private static String scaled(double number, String... units) {
    if (!Double.isFinite(number)) {
      return fixed(number, 0);
    }
    int unit = 0;
    double scaled = number;
    while (Math.abs(scaled) >= 999.5 && unit < units.length - 1) {
      scaled /= 1000;
      unit++;
    }
    return significant(scaled) + units[unit];
  }
}
