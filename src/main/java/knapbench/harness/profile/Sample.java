package knapbench.harness.profile;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import knapbench.harness.fork.Measurement;
import one.convert.Arguments;
import one.convert.JfrToFlame;

/**
 * One sampled stack of the benchmark.
 *
 * @param frames outermost first, from JMH's stub on, each with its line and the mark of its tier
 * @param address of the instruction that was running; 0 if it is not known
 * @param weight its count of samples or bytes
 */
record Sample(List<String> frames, long address, long weight) {
  static final String INTERPRETED = "_[0]";
  static final String C1 = "_[1]";
  static final String INLINED = "_[i]";

  private static final Pattern TIER = Pattern.compile("_\\[[01ij]]$");
  private static final Pattern ADDRESS = Pattern.compile("0x(\\p{XDigit}{1,16})(:\\d+)?(_\\[.])?");
  private static final String STUB = "_jmhStub";

  /**
   * The benchmark's stacks in the measured part of a recording.
   *
   * <p>Time counts on JMH's threads alone, whose time is the score; that includes their waiting for
   * threads of the benchmark's own. Allocation counts on those threads too.
   */
  static List<Sample> read(Path recording, Event event, Measurement measured) throws IOException {
    Arguments options = new Arguments("--threads", "--lines", "--norm", "--output", "collapsed");
    options.from = measured.start().toEpochMilli();
    options.to = measured.end().toEpochMilli();
    options.alloc = event == Event.ALLOC;
    options.total = event == Event.ALLOC;
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    JfrToFlame.parse(recording.toString(), options).dump(text);
    List<Sample> samples = new ArrayList<>();
    for (String line : text.toString(StandardCharsets.UTF_8).lines().toList()) {
      int space = line.lastIndexOf(' ');
      List<String> all = List.of(line.substring(0, space).split(";", -1));
      if (all.size() > 1 && isBenchmarks(event, all.get(0), line)) {
        samples.add(of(all.subList(1, all.size()), Long.parseLong(line.substring(space + 1))));
      }
    }
    samples.removeIf(sample -> sample.frames.isEmpty());
    return samples;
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

  private static Sample of(List<String> all, long weight) {
    List<String> frames = new ArrayList<>();
    long address = 0;
    for (String frame : all) {
      Matcher number = ADDRESS.matcher(frame);
      if (number.matches()) {
        address = Long.parseUnsignedLong(number.group(1), 16);
      } else if (!frame.endsWith("_[k]")) {
        if (frame.contains(STUB)) {
          frames.clear();
        }
        frames.add(frame);
      }
    }
    return new Sample(frames, address, weight);
  }

  private static boolean isBenchmarks(Event event, String thread, String stack) {
    if (!thread.contains("jmh-worker")) {
      return event == Event.ALLOC && !stack.matches(".*;(org/openjdk/jmh/runner|jdk/jfr)/.*");
    }
    // A stack that does not reach the bottom cannot show the stub, and is most likely inside it.
    return stack.contains(STUB) || !stack.startsWith(thread + ";java/lang/Thread.run");
  }
}
