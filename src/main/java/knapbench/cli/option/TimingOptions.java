package knapbench.cli.option;

import java.time.Duration;
import java.util.Optional;
import knapbench.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How long a fork runs. */
public final class TimingOptions {
  private static final Duration SHORTEST = Duration.ofMillis(10);
  private static final Duration LONGEST = Duration.ofMinutes(10);

  @Option(
      names = "--warmup",
      paramLabel = "TIME",
      description =
          "The least warm-up of each fork, such as 500ms, in place of what @Warmup states.")
  private @Nullable String warmup;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Measured time of each fork, such as 2s, in place of what @Measurement states.")
  private @Nullable String time;

  /** The warm-up, if the user has chosen one. */
  public Optional<Duration> warmup() {
    return Optional.ofNullable(warmup).map(text -> duration("--warmup", text));
  }

  /** The measured time, if the user has chosen one. */
  public Optional<Duration> time() {
    return Optional.ofNullable(time).map(text -> duration("--time", text));
  }

  private static Duration duration(String option, String text) {
    Duration length = Times.parse(option, text);
    if (length.compareTo(SHORTEST) < 0 || length.compareTo(LONGEST) > 0) {
      throw new BadInputException(option + " must be from 10ms to 10m, not " + text);
    }
    return length;
  }
}
