package knapbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import knapbench.format.Escape;
import knapbench.format.Numbers;
import picocli.CommandLine.Help.Ansi;

/**
 * Work done and time left, on standard error. A terminal gets one line, redrawn; a pipe or a log
 * gets a plain line now and then. Thread-safe.
 */
final class Progress implements AutoCloseable {
  /** How lines are shown, and the least time between two. */
  enum Style {
    REDRAWN(Duration.ofMillis(100)),
    PLAIN(Duration.ofSeconds(10));

    private final long pauseNanos;

    Style(Duration pause) {
      pauseNanos = pause.toNanos();
    }
  }

  private static final String ERASE = "\r\033[K";
  private static final int WIDTH = 79;

  /** The longest silence {@link #during} some work, unless the style asks for a longer one. */
  private static final long SILENCE_NANOS = 2_000_000_000;

  private final PrintWriter err;
  private final String task;
  private final long total;
  private final Style style;
  private final LongSupplier clock;
  private final long started;
  private long done;
  private long skipped;
  private long shownAt;
  private boolean shown;
  private boolean ticking;

  /**
   * Starts the clock for a task, such as "bench", of so many steps; or of 0 if they are not known.
   */
  Progress(PrintWriter err, String task, long total) {
    this(err, task, total, errorIsTerminal() ? Style.REDRAWN : Style.PLAIN, System::nanoTime);
  }

  Progress(PrintWriter err, String task, long total, Style style, LongSupplier clock) {
    this.err = err;
    this.task = task;
    this.total = total;
    this.style = style;
    this.clock = clock;
    started = clock.getAsLong();
  }

  /** Counts steps that an earlier run did. They do not enter the estimate. */
  synchronized void skip(long steps) {
    done += steps;
    skipped += steps;
  }

  /** Counts one more step. The detail says what is going on, and may be empty. */
  synchronized void advance(String detail) {
    update(done + 1, detail);
  }

  /** Sets the steps done so far, and estimates the time left from their pace. */
  synchronized void update(long steps, String detail) {
    if (steps <= skipped) {
      show(steps, "", detail);
    } else {
      double pace = (double) (clock.getAsLong() - started) / (steps - skipped);
      update(steps, detail, Duration.ofNanos((long) (pace * (total - steps))));
    }
  }

  /** Sets the steps done so far, for a caller that knows the time left better. */
  synchronized void update(long steps, String detail, Duration left) {
    show(steps, steps < total ? ", " + Numbers.duration(left) + " left" : "", detail);
  }

  /** Does some work, and shows the time so far whenever no step has ended for a while. */
  <T> T during(Supplier<T> work) {
    return during(work, this::showTime);
  }

  /** Does some work, while another thread calls {@code tick} every second. */
  <T> T during(Supplier<T> work, Runnable tick) {
    Timer timer = new Timer("progress", true);
    setTicking(true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            synchronized (Progress.this) {
              if (ticking) {
                tick.run();
              }
            }
          }
        },
        0,
        1000);
    try {
      return work.get();
    } finally {
      setTicking(false);
      timer.cancel();
    }
  }

  synchronized void showTime() {
    long now = clock.getAsLong();
    long silence = shown ? Math.max(SILENCE_NANOS, style.pauseNanos) : SILENCE_NANOS;
    if (now - (shown ? shownAt : started) >= silence) {
      show(done, "", "running for " + Numbers.duration(Duration.ofNanos(now - started)));
    }
  }

  private synchronized void setTicking(boolean on) {
    ticking = on;
  }

  /** Prints a line that stays, such as a warning. */
  synchronized void note(String message) {
    close();
    err.println(Escape.terminal(message));
    err.flush();
  }

  /** Clears the redrawn line, so that results start on a clean one. */
  @Override
  public synchronized void close() {
    if (style == Style.REDRAWN && shown) {
      err.print(ERASE);
      err.flush();
      shown = false;
    }
  }

  private void show(long steps, String left, String detail) {
    done = steps;
    long now = clock.getAsLong();
    if (shown && done < total && now - shownAt < style.pauseNanos) {
      return;
    }
    shown = true;
    shownAt = now;
    String counts =
        task
            + ":"
            + (total == 0 ? "" : " " + Numbers.count(done) + "/" + Numbers.count(total) + left);
    String line = Escape.terminal(detail.isEmpty() ? counts : counts + "  " + detail);
    if (style == Style.REDRAWN) {
      err.print(ERASE + (line.length() > WIDTH ? line.substring(0, WIDTH - 3) + "..." : line));
    } else {
      err.println(line);
    }
    err.flush();
  }

  /** Java can only ask about standard input and output; Linux also tells of standard error. */
  private static boolean errorIsTerminal() {
    if (System.getenv().getOrDefault("TERM", "dumb").equals("dumb")) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return Ansi.AUTO.enabled();
    }
  }
}
