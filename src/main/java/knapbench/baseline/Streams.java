package knapbench.baseline;

import knapbench.compute.Draws;

/** One generation's random numbers, dealt out as the kernels deal them. */
final class Streams {
  /** Children that share a stream. */
  private static final int LITTER = 8;

  private final Draws[] streams;

  /** The start of a run is generation 0. */
  Streams(long seed, int generation, int children) {
    streams = new Draws[1 + (children + LITTER - 1) / LITTER];
    for (int stream = 0; stream < streams.length; stream++) {
      streams[stream] = new Draws(seed);
      streams[stream].reseed(seed, ((long) generation << 32) + stream);
    }
  }

  /** For what is drawn before any child is made. */
  Draws common() {
    return streams[0];
  }

  Draws ofChild(int child) {
    return streams[1 + child / LITTER];
  }
}
