package knapbench.harness.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One sampled stack.
 *
 * @param frames outermost first, each with its line and the mark of its tier
 * @param address of the instruction that was running; 0 if it is not known
 * @param weight its count of samples or bytes, or its nanoseconds
 */
record Sample(String thread, List<String> frames, long address, long weight) {
  static final String INTERPRETED = "_[0]";
  static final String C1 = "_[1]";
  static final String INLINED = "_[i]";

  /** The last frame of a thread that sleeps, is blocked or waits. */
  static final String WAITING = "[waiting]";

  /** JMH's generated class, and its method that holds the timed loop. */
  static final String GENERATED = "_jmhTest.";

  static final String STUB = "_jmhStub";

  private static final Pattern TIER = Pattern.compile("_\\[[01ij]]$");
  private static final Pattern ADDRESS = Pattern.compile("0x(\\p{XDigit}{1,16})(:\\d+)?(_\\[.])?");

  /** From a line of collapsed stacks that starts with the thread. */
  static Sample parse(String line) {
    int space = line.lastIndexOf(' ');
    List<String> all = List.of(line.substring(0, space).split(";", -1));
    List<String> frames = new ArrayList<>();
    long address = 0;
    for (String frame : all.subList(1, all.size())) {
      Matcher number = ADDRESS.matcher(frame);
      if (number.matches()) {
        address = Long.parseUnsignedLong(number.group(1), 16);
      } else if (!frame.endsWith("_[k]")) {
        frames.add(frame);
      }
    }
    return new Sample(all.get(0), frames, address, Long.parseLong(line.substring(space + 1)));
  }

  /** The place of the innermost frame that holds a text; -1 if none does. */
  int lastWith(String text) {
    int at = frames.size() - 1;
    while (at >= 0 && !frames.get(at).contains(text)) {
      at--;
    }
    return at;
  }

  /** This without the frames before one. */
  Sample from(int first) {
    return new Sample(thread, frames.subList(first, frames.size()), address, weight);
  }

  /** This as a wait, without the frames of the JVM and the system, which are the same for all. */
  Sample waiting() {
    List<String> own = new ArrayList<>(frames);
    while (!own.isEmpty() && !Stacks.isJava(own.get(own.size() - 1))) {
      own.remove(own.size() - 1);
    }
    own.add(WAITING);
    return new Sample(thread, own, 0, weight);
  }

  Sample weighing(long other) {
    return new Sample(thread, frames, address, other);
  }

  boolean isWaiting() {
    return frames.get(frames.size() - 1).equals(WAITING);
  }

  static long total(List<Sample> samples) {
    return samples.stream().mapToLong(Sample::weight).sum();
  }

  /** The frames without their tiers, the system's, and those of lambdas, whose numbers vary. */
  List<String> names() {
    List<String> names =
        frames.stream()
            .filter(frame -> !frame.contains("$$Lambda"))
            .map(frame -> TIER.matcher(frame).replaceFirst(""))
            .toList();
    return names.size() > 1 && names.get(0).contains(STUB) ? names.subList(1, names.size()) : names;
  }
}
