package knapbench.harness.gate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import knapbench.harness.fork.TimeLimit;
import knapbench.harness.gate.fork.PairSource;
import knapbench.harness.gate.verdict.Cause;
import knapbench.harness.gate.verdict.Crash;
import knapbench.harness.gate.verdict.Judge;
import knapbench.harness.gate.verdict.Judge.Need;
import knapbench.harness.gate.verdict.Pair;
import knapbench.harness.gate.verdict.PairSettings;
import knapbench.harness.gate.verdict.Pairing;
import knapbench.harness.gate.verdict.Series;
import knapbench.harness.gate.verdict.TimingRule;
import knapbench.harness.results.JmhMode;

/** Spends a budget of time on the benchmarks that are still undecided, a pair at a time. */
final class PairScheduler {
  /**
   * A benchmark that looks regressed goes before one that could be settled so many times sooner.
   */
  private static final int SUSPECT_WEIGHT = 4;

  /** A pair may always take so many times what is expected of it, and so many seconds more. */
  private static final int PATIENCE_FACTOR = 2;

  private static final int PATIENCE_SECONDS = 10;

  /** The last pair may pass the budget by this share. */
  private static final double OVERRUN = 0.05;

  private static final String UNCONFIRMED = "a longer warm-up did not show the change";

  /** The order in which benchmarks get their next pair. */
  private enum Priority {
    /** So that crashes show, and identical code is out of the way. */
    FIRST_PAIR,
    CONFIRMATION,
    WITHIN_REACH,
    /** It has a verdict already, or the budget will give it none if its pairs stay as they are. */
    SPARE_TIME
  }

  /** One benchmark, and how its next pair will be measured. */
  private final class Track {
    Series series;
    PairSettings recipe;
    Need need;
    double pairsToSettle = TimingRule.FEWEST_PAIRS;

    /** What the last pair took beyond its iterations, for starting JVMs and setting up. */
    double overhead = 1;

    Track(Series series) {
      this.series = series;
      Pairing pairing = series.id().mode() == JmhMode.SS ? Pairing.ALONE : Pairing.INTERLEAVED;
      recipe = PairSettings.first(pairing, plan.warmup().toMillis() / 1000.0);
      need = series.inHead() ? Need.EVIDENCE : Need.NOTHING;
      if (!series.pairs().isEmpty() || series.fault() != null) {
        series.counted().stream()
            .map(Pair::recipe)
            .filter(earlier -> !earlier.warmest())
            .forEach(earlier -> recipe = earlier);
        review();
      }
    }

    void review() {
      need = judge.need(series);
      if (need != Need.NOTHING) {
        pairsToSettle = judge.pairsToSettle(series);
      }
    }

    PairSettings next() {
      // A suspect's last pair is a warm one, so that a verdict which it brings is confirmed.
      boolean isLast = reserve() > 0 && pairsToSettle <= 1 && left() < reserve() + seconds(recipe);
      return need == Need.CONFIRMATION || isLast ? recipe.atWarmest() : recipe;
    }

    /** The seconds to keep for settling and confirming a suspect, if the budget has so many. */
    double reserve() {
      double needed = (pairsToSettle - 1) * seconds(recipe) + seconds(recipe.atWarmest());
      return need == Need.EVIDENCE_OF_HARM && !series.hasWarmestPair() && needed <= left()
          ? needed
          : 0;
    }

    /** Benchmarks that have a pair and look harmless leave the suspects their reserves. */
    boolean fits(double reserved) {
      boolean yields = !series.pairs().isEmpty() && need.compareTo(Need.EVIDENCE_OF_HARM) > 0;
      return secondsOfNext() <= left() - (yields ? reserved : 0);
    }

    private double seconds(PairSettings settings) {
      return settings.seconds() + overhead;
    }

    double secondsOfNext() {
      return seconds(next());
    }

    Priority priority() {
      if (series.pairs().isEmpty()) {
        return Priority.FIRST_PAIR;
      }
      if (need == Need.CONFIRMATION) {
        return Priority.CONFIRMATION;
      }
      return need != Need.STRONGER_EVIDENCE && pairsToSettle * secondsOfNext() <= left()
          ? Priority.WITHIN_REACH
          : Priority.SPARE_TIME;
    }

    /** Within a priority the lowest goes first: the soonest settled, or else the least measured. */
    double rank() {
      double pairs = priority() == Priority.SPARE_TIME ? series.pairs().size() : pairsToSettle;
      return pairs * secondsOfNext() / (need == Need.EVIDENCE_OF_HARM ? SUSPECT_WEIGHT : 1);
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
    double reserved = tracks.stream().mapToDouble(Track::reserve).sum();
    Optional<Track> next =
        tracks.stream()
            .filter(track -> track.need != Need.NOTHING)
            .filter(track -> spent == 0 || track.fits(reserved))
            .min(Comparator.comparing(Track::priority).thenComparingDouble(Track::rank));
    next.ifPresent(this::measure);
    return next.isPresent();
  }

  List<Series> series() {
    return tracks.stream().map(track -> track.series).toList();
  }

  double secondsOfFirstPairs() {
    return tracks.stream()
        .filter(track -> track.need != Need.NOTHING && track.series.pairs().isEmpty())
        .mapToDouble(Track::secondsOfNext)
        .sum();
  }

  int undecided() {
    return (int) tracks.stream().filter(track -> track.need != Need.NOTHING).count();
  }

  private double budget() {
    return plan.budget().toMillis() / 1000.0;
  }

  private double left() {
    return budget() - spent;
  }

  /** A pair may take its benchmark's share of the budget, but stall for at most a quarter of it. */
  private TimeLimit fairLimit(Track track) {
    double least = PATIENCE_FACTOR * track.secondsOfNext() + PATIENCE_SECONDS;
    double share = Math.max(budget() / tracks.size(), left() / undecided());
    return new TimeLimit(
        Math.max(least, Math.min(share, budget() / 4)),
        Math.max(least + track.next().extraSeconds(), share));
  }

  private void measure(Track track) {
    PairSettings recipe = track.next();
    TimeLimit fair = fairLimit(track);
    double room =
        spent == 0 ? fair.overall() : Math.min(fair.overall(), left() + OVERRUN * budget());
    TimeLimit limit = new TimeLimit(Math.min(fair.stalled(), room), room);
    try {
      if (track.series.inBase()) {
        Pair pair = source.measure(track.series.id(), recipe, limit);
        spent += pair.seconds();
        track.overhead = pair.seconds() - pair.recipe().seconds();
        add(track, plan.measureAll() ? pair.unidentified() : pair);
      } else {
        spent += source.tryHead(track.series.id(), recipe, limit);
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
    track.review();
  }

  private void add(Track track, Pair pair) {
    Series earlier = track.series;
    if (!pair.recipe().warmest() && earlier.findsUnsettled(pair)) {
      track.recipe = pair.recipe().warmer();
      track.series = earlier.plus(pair.aside("a fork had not settled"));
    } else if (track.need != Need.CONFIRMATION) {
      track.recipe = pair.recipe();
      track.series = earlier.plus(pair);
    } else {
      addConfirmation(track, pair);
    }
  }

  /** One pair can miss a true change by chance, so it takes two to start a series again. */
  private void addConfirmation(Track track, Pair pair) {
    Series earlier = track.series;
    boolean second = UNCONFIRMED.equals(earlier.pairs().get(earlier.pairs().size() - 1).setAside());
    if (judge.confirms(earlier, pair)) {
      track.series = (second ? earlier.countingLast() : earlier).plus(pair);
    } else if (second) {
      track.recipe = pair.recipe();
      // A second start costs no false alarms: only a series that had raised one gets it.
      track.series = earlier.restarted(UNCONFIRMED).countingLast().plus(pair);
    } else {
      track.series = earlier.plus(pair.aside(UNCONFIRMED));
    }
  }
}
