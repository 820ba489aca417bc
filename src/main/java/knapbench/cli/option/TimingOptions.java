package knapbench.cli.option;

import java.time.Duration;
import java.util.Optional;
import knapbench.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How long a fork runs. */
public final class TimingOptions {
  @Option(
      names = "--warmup",
      paramLabel = "SECONDS",
      description = "The least warm-up of each fork, in place of what @Warmup states.")
  private @Nullable Double warmup;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description = "Measured time of each fork, in place of what @Measurement states.")
  private @Nullable Double time;

  public Duration warmup(Duration usual) {
    return duration("--warmup", warmup, usual);
  }

  /** The warm-up, if the user has chosen one. */
  public Optional<Duration> chosenWarmup() {
    return Optional.ofNullable(warmup).map(chosen -> warmup(Duration.ZERO));
  }

  /** The measured time, if the user has chosen one. */
  public Optional<Duration> chosenTime() {
    return Optional.ofNullable(time).map(chosen -> time(Duration.ZERO));
  }

  public Duration time(Duration usual) {
    return duration("--time", time, usual);
  }

  private static Duration duration(String option, @Nullable Double seconds, Duration usual) {
    if (seconds == null) {
      return usual;
    }
    if (!(seconds >= 0.01 && seconds <= 600)) {
      throw new BadInputException(option + " must be from 0.01 to 600 seconds, not " + seconds);
    }
    return Duration.ofMillis(Math.round(1000 * seconds));
  }
}
