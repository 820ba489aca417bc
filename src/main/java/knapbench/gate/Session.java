package knapbench.gate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import knapbench.gate.Judge.Need;
import knapbench.results.Mode;

/** Spends a budget of time on the benchmarks that are still undecided, a pair at a time. */
final class Session {
  /** A benchmark that looks regressed gets so many pairs for each one that the others get. */
  private static final int SUSPECT_WEIGHT = 3;

  /** One benchmark, and how its next pair will be measured. */
  private final class Track {
    Series series;
    Recipe recipe;
    Need need;

    /** What the last pair took beyond its iterations, for starting JVMs and setting up. */
    double overhead = 1;

    Track(Series series) {
      this.series = series;
      boolean canPin = series.id().threads() == 1 && series.id().mode() != Mode.SS;
      Pairing pairing = canPin ? plan.pairing() : Pairing.INTERLEAVED;
      recipe = Recipe.first(pairing, plan.warmup().toMillis() / 1000.0);
      need = series.inHead() ? Need.EVIDENCE : Need.NOTHING;
    }

    Recipe next() {
      return need == Need.CONFIRMATION ? recipe.atWarmest() : recipe;
    }

    /**
     * Lowest goes first: one pair each, so that crashes show, then confirmations, then the rest.
     */
    double rank() {
      if (series.pairs().isEmpty()) {
        return -2;
      }
      double pairs = series.pairs().size();
      return switch (need) {
        case CONFIRMATION -> -1;
        case EVIDENCE_OF_HARM -> pairs / SUSPECT_WEIGHT;
        default -> pairs;
      };
    }
  }

  private final Plan plan;
  private final Judge judge;
  private final PairSource source;
  private final List<Track> tracks = new ArrayList<>();
  private double spent;

  Session(List<Series> benchmarks, int suiteSize, Plan plan, PairSource source) {
    this.plan = plan;
    this.source = source;
    judge = new Judge(plan.threshold(), suiteSize);
    benchmarks.forEach(series -> tracks.add(new Track(series)));
  }

  /** Measures one more pair; false if all is decided or the budget has no room for one. */
  boolean step() {
    double left = plan.budget().toMillis() / 1000.0 - spent;
    Optional<Track> next =
        tracks.stream()
            .filter(track -> track.need != Need.NOTHING)
            .filter(track -> spent == 0 || track.next().seconds() + track.overhead <= left)
            .min(Comparator.comparingDouble(Track::rank));
    next.ifPresent(this::measure);
    return next.isPresent();
  }

  List<Series> series() {
    return tracks.stream().map(track -> track.series).toList();
  }

  int undecided() {
    return (int) tracks.stream().filter(track -> track.need != Need.NOTHING).count();
  }

  double secondsSpent() {
    return spent;
  }

  private void measure(Track track) {
    Recipe recipe = track.next();
    try {
      if (track.series.inBase()) {
        Pair pair = source.measure(track.series.id(), recipe);
        spent += pair.seconds();
        track.overhead = pair.seconds() - pair.recipe().seconds();
        add(track, pair);
      } else {
        spent += source.tryHead(track.series.id(), recipe);
      }
    } catch (Crash crash) {
      spent += crash.seconds;
      track.series = track.series.crashed(crash);
    }
    track.need = judge.need(track.series);
  }

  private void add(Track track, Pair pair) {
    Series earlier = track.series;
    Optional<Review> review = Review.of(earlier, pair);
    if (review.isPresent()) {
      track.recipe = review.get().better();
      track.series = earlier.plus(pair.aside(review.get().reason()));
    } else if (track.need != Need.CONFIRMATION) {
      track.recipe = pair.recipe();
      track.series = earlier.plus(pair);
    } else if (!judge.confirms(earlier, pair)) {
      track.recipe = pair.recipe();
      // A second start costs no false alarms: only a series that had raised one gets it.
      track.series = earlier.restarted("a longer warm-up did not show the change").plus(pair);
    } else {
      track.series = earlier.plus(pair);
    }
  }
}
