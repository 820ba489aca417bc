package knapbench.harness.gate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import knapbench.harness.Tuning;
import knapbench.harness.fork.TimeLimit;
import knapbench.harness.gate.fork.PairSource;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Crash;
import knapbench.harness.gate.verdict.Judge;
import knapbench.harness.gate.verdict.Need;
import knapbench.harness.gate.verdict.Pair;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.gate.verdict.Stage;

/** Spends a budget of time on the benchmarks that are still undecided, a pair at a time. */
final class PairScheduler {
  /** The order in which benchmarks get their next pair. */
  private enum Priority {
    /** So that crashes show, and identical code is out of the way. */
    FIRST_PAIR,
    WITHIN_REACH,
    /** It has a verdict already, or the budget will give it none if its pairs stay as they are. */
    SPARE_TIME
  }

  /** One benchmark, and what it needs next. */
  private final class Track {
    Series series;
    Need need;

    /** What the last pair took beyond its iterations, for starting JVMs and setting up. */
    double overhead = 1;

    Track(Series series) {
      this.series = series;
      need = judge.need(series);
      if (series.inHead() && !series.inBase() && series.headCrash() == null) {
        need = new Need(Need.Urgency.UNDECIDED, Stage.BRIEF, 1);
      }
    }

    /** A brief pair only looks for identical code. */
    Stage stage() {
      return plan.measureAll() && need.stage() == Stage.BRIEF ? Stage.CONTROL : need.stage();
    }

    double secondsOfNext() {
      return source.seconds(series, stage()) + overhead;
    }

    Priority priority() {
      if (series.pairs().isEmpty()) {
        return Priority.FIRST_PAIR;
      }
      return need.urgency() != Need.Urgency.PASSING && need.pairs() * secondsOfNext() <= left()
          ? Priority.WITHIN_REACH
          : Priority.SPARE_TIME;
    }

    /** Within a priority the lowest goes first: the soonest settled, or else the least measured. */
    double rank() {
      double pairs = priority() == Priority.SPARE_TIME ? series.pairs().size() : need.pairs();
      return pairs
          * secondsOfNext()
          / (need.urgency() == Need.Urgency.SUSPECT ? Tuning.SUSPECT_WEIGHT : 1);
    }
  }

  private final GateSettings plan;
  private final Judge judge;
  private final PairSource source;
  private final List<Track> tracks = new ArrayList<>();
  private double spent;

  PairScheduler(List<Series> benchmarks, int suiteSize, GateSettings plan, PairSource source) {
    this.plan = plan;
    this.source = source;
    judge = new Judge(plan.thresholds(), suiteSize);
    benchmarks.forEach(series -> tracks.add(new Track(series)));
  }

  /** Measures one more pair; false if all is decided or the budget has no room for one. */
  boolean step() {
    Optional<Track> next =
        open()
            .filter(track -> fits(track, left()))
            .min(Comparator.comparing(Track::priority).thenComparingDouble(Track::rank));
    next.ifPresent(this::measure);
    return next.isPresent();
  }

  List<Series> series() {
    return tracks.stream().map(track -> track.series).toList();
  }

  double secondsOfFirstPairs() {
    return open()
        .filter(track -> track.series.pairs().isEmpty())
        .mapToDouble(Track::secondsOfNext)
        .sum();
  }

  int undecided() {
    return (int) open().count();
  }

  private Stream<Track> open() {
    return tracks.stream().filter(track -> !track.need.isMet());
  }

  /** However small the budget, it gives one pair of our own length. */
  private boolean fits(Track track, double seconds) {
    return track.secondsOfNext() <= seconds
        || (spent == 0
            && source.seconds(track.series, track.stage())
                <= source.seconds(track.series, Stage.BRIEF));
  }

  private double budget() {
    return plan.budget().toMillis() / 1000.0;
  }

  private double left() {
    return budget() - spent;
  }

  /** A pair may take its benchmark's share of the budget, but stall for at most a quarter of it. */
  private TimeLimit fairLimit(Track track) {
    double least = track.secondsOfNext() + (double) Tuning.PATIENCE.toSeconds();
    double share = Math.max(budget() / tracks.size(), left() / undecided());
    double settling = 2.0 * plan.timing().longestWarmup().toMillis() / 1000;
    return new TimeLimit(
        Math.max(least, Math.min(share, budget() / 4)), Math.max(2 * least + settling, share));
  }

  private void measure(Track track) {
    TimeLimit fair = fairLimit(track);
    double room =
        spent == 0 ? fair.overall() : Math.min(fair.overall(), left() + Tuning.OVERRUN * budget());
    TimeLimit limit = new TimeLimit(Math.min(fair.stalled(), room), room);
    try {
      if (track.series.inBase()) {
        Pair pair = source.measure(track.series, track.stage(), limit);
        spent += pair.seconds();
        track.overhead = pair.seconds() - source.seconds(track.series, pair.recipe().stage());
        track.series = track.series.plus(plan.measureAll() ? pair.unidentified() : pair);
      } else {
        spent += source.tryHead(track.series.id(), limit);
      }
    } catch (Crash crash) {
      spent += crash.seconds;
      if (crash.fault == Cause.STUCK && (room < fair.stalled() || left() <= 0)) {
        // It was the budget that ran out.
        track.overhead = Double.POSITIVE_INFINITY;
        return;
      }
      track.series = track.series.crashed(crash);
    }
    track.need = judge.need(track.series);
  }
}
