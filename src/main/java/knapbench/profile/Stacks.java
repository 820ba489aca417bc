package knapbench.profile;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import knapbench.BadInputException;
import one.convert.Arguments;
import one.convert.JfrToFlame;

/** Sampled stacks, outermost frame first, each with its count of samples or bytes. Immutable. */
final class Stacks {
  private static final Pattern COLLAPSED = Pattern.compile("(.+) (\\d{1,15})");
  private static final Pattern LINE_NUMBER = Pattern.compile(":\\d+(?=;|$)");

  private static final Pattern PACKAGE = Pattern.compile("(?<=^|;)[\\w/]+/");

  /** A frame's tier, the system's frames, and those of lambdas, whose numbers differ each run. */
  private static final Pattern CLUTTER =
      Pattern.compile("(_\\[[01ij]]|;[^;]*_\\[k]|;[^;]*\\$\\$Lambda[^;]*)(?=;|$)");

  private static final Pattern HARNESS = Pattern.compile(".*_jmhStub[^;]*;");
  private static final Pattern JAVA_FRAME = Pattern.compile("[^ ]+/[^ /]+\\.[^ /]+");
  private static final Pattern JDK = Pattern.compile("(java|jdk|sun)/");

  private final Map<String, Long> weights;

  private Stacks(Map<String, Long> weights) {
    this.weights = weights;
  }

  /**
   * The benchmark's stacks in the last part of a recording, without JMH's frames beneath them.
   *
   * <p>Time counts on JMH's threads alone, whose time is the score; where a run is split, that
   * includes their waiting for the helpers. Allocation counts on the helpers too.
   */
  static Stacks of(Path recording, Event event, Duration last) throws IOException {
    Arguments options = new Arguments("--threads", "--lines", "--norm", "--output", "collapsed");
    options.from = -last.toMillis();
    options.alloc = event == Event.ALLOC;
    options.total = event == Event.ALLOC;
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    JfrToFlame.parse(recording.toString(), options).dump(text);

    Map<String, Long> kept = new TreeMap<>();
    parse(recording, text.toString(StandardCharsets.UTF_8))
        .weights
        .forEach(
            (stack, weight) -> {
              String[] threadAndFrames = CLUTTER.matcher(stack).replaceAll("").split(";", 2);
              if (threadAndFrames.length == 2 && isBenchmarks(event, threadAndFrames)) {
                Matcher harness = HARNESS.matcher(threadAndFrames[1]);
                int start = harness.lookingAt() ? harness.end() : 0;
                kept.merge(threadAndFrames[1].substring(start), weight, Long::sum);
              }
            });
    return new Stacks(kept);
  }

  private static boolean isBenchmarks(Event event, String[] threadAndFrames) {
    boolean onJmhThread = threadAndFrames[0].contains("jmh-worker");
    String frames = threadAndFrames[1];
    if (!onJmhThread) {
      return event == Event.ALLOC && frames.contains("knapbench/");
    }
    // A stack that does not reach the bottom cannot show the stub, and is most likely inside it.
    return frames.contains("_jmhStub") || !frames.startsWith("java/lang/Thread.run");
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

  /** The same shares of another total, up to rounding. */
  Stacks scaledTo(double total) {
    double factor = total / total();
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
   * The innermost Java frame outside the JDK. A vector operation is many inlined frames of the JDK,
   * and it is the line that asked for it that one can change.
   */
  static String hotSpot(List<String> frames) {
    for (int i = frames.size() - 1; i >= 0; i--) {
      String frame = frames.get(i);
      if (JAVA_FRAME.matcher(frame).matches() && !JDK.matcher(frame).lookingAt()) {
        return shortName(frame);
      }
    }
    return shortName(frames.get(frames.size() - 1));
  }

  /** A frame without its package. */
  static String shortName(String frame) {
    return frame.substring(frame.lastIndexOf('/') + 1);
  }
}
