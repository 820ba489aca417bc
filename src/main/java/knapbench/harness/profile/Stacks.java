package knapbench.harness.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import knapbench.BadInputException;

/** Sampled stacks, outermost frame first, each with its count of samples or bytes. Immutable. */
final class Stacks {
  private static final Pattern COLLAPSED = Pattern.compile("(.+) (\\d{1,15})");
  private static final Pattern LINE_NUMBER = Pattern.compile(":\\d+(?=;|$)");

  private static final Pattern PACKAGE = Pattern.compile("(?<=^|;)[\\w/]+/");

  private static final Pattern JAVA_FRAME = Pattern.compile("[^ ]+/[^ /]+\\.[^ /]+");
  private static final Pattern JDK = Pattern.compile("(java|jdk|sun|org/openjdk/jmh/infra)/");

  private final Map<String, Long> weights;

  private Stacks(Map<String, Long> weights) {
    this.weights = weights;
  }

  static Stacks of(List<Sample> samples) {
    Map<String, Long> weights = new TreeMap<>();
    samples.forEach(
        sample -> weights.merge(String.join(";", sample.names()), sample.weight(), Long::sum));
    return new Stacks(weights);
  }

  /** Reads collapsed stacks: a line each, frames joined by semicolons, then a space and a count. */
  static Stacks parse(Path source, String text) {
    Map<String, Long> weights = new TreeMap<>();
    List<String> lines = text.replaceFirst("^\uFEFF", "").lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = COLLAPSED.matcher(lines.get(i));
      if (line.matches()) {
        weights.merge(line.group(1), Long.parseLong(line.group(2)), Long::sum);
      } else if (!lines.get(i).isEmpty()) {
        throw new BadInputException(source + ":" + (i + 1) + ": expected a stack and a count");
      }
    }
    return new Stacks(weights);
  }

  long total() {
    return weights.values().stream().mapToLong(Long::longValue).sum();
  }

  /** The share of the total that falls to each key. */
  <K> Map<K, Double> shares(Function<List<String>, K> key) {
    double total = total();
    return weights.entrySet().stream()
        .collect(
            Collectors.groupingBy(
                stack -> key.apply(List.of(stack.getKey().split(";", -1))),
                Collectors.summingDouble(stack -> stack.getValue() / total)));
  }

  /** Those that start with a root. */
  Stacks under(String root) {
    Map<String, Long> own = new TreeMap<>(weights);
    own.keySet().removeIf(stack -> !stack.startsWith(root + ";"));
    return new Stacks(own);
  }

  Stacks plus(Stacks other) {
    Map<String, Long> both = new TreeMap<>(weights);
    other.weights.forEach((stack, weight) -> both.merge(stack, weight, Long::sum));
    return new Stacks(both);
  }

  Stacks withoutLines() {
    return without(LINE_NUMBER);
  }

  Stacks withoutPackages() {
    return without(PACKAGE);
  }

  private Stacks without(Pattern detail) {
    Map<String, Long> merged = new TreeMap<>();
    weights.forEach(
        (stack, weight) -> merged.merge(detail.matcher(stack).replaceAll(""), weight, Long::sum));
    return new Stacks(merged);
  }

  /** With every weight multiplied, up to rounding. */
  Stacks times(double factor) {
    Map<String, Long> scaled = new TreeMap<>(weights);
    scaled.replaceAll((stack, weight) -> Math.round(weight * factor));
    return new Stacks(scaled);
  }

  String collapsed() {
    return weights.entrySet().stream()
        .map(stack -> stack.getKey() + " " + stack.getValue() + "\n")
        .collect(Collectors.joining());
  }

  /**
   * The innermost Java frame outside the JDK and JMH's Blackhole. A vector operation is many
   * inlined frames of the JDK, and it is the line that asked for it that one can change.
   */
  static String hotSpot(List<String> frames) {
    String name = shortName(frames.get(hotFrame(frames)));
    return frames.get(frames.size() - 1).equals(Sample.WAITING) && !name.equals(Sample.WAITING)
        ? name + " " + Sample.WAITING
        : name;
  }

  static boolean isJava(String frame) {
    return JAVA_FRAME.matcher(frame).matches();
  }

  /** The place of the {@link #hotSpot}. */
  static int hotFrame(List<String> frames) {
    for (int i = frames.size() - 1; i >= 0; i--) {
      String frame = frames.get(i);
      if (isJava(frame) && !JDK.matcher(frame).lookingAt()) {
        return i;
      }
    }
    return frames.size() - 1;
  }

  /** A frame as the tables of methods name it. */
  static String method(String frame) {
    return shortName(fullMethod(frame));
  }

  /** A frame without its line and tier. */
  static String fullMethod(String frame) {
    return frame.replaceFirst("(:\\d+)?(_\\[.])?$", "");
  }

  /** A frame without its package. */
  static String shortName(String frame) {
    return frame.substring(frame.lastIndexOf('/') + 1);
  }
}
