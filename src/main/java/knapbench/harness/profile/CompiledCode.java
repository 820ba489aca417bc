package knapbench.harness.profile;

import java.util.List;

/**
 * What a profile of processor time knows of the JIT's work.
 *
 * @param methods the hottest methods
 * @param boxing the methods that allocate vectors, by bytes an operation
 * @param usesVectors whether any sampled code uses the Vector API; false before release 1.2.0
 * @param loops the hottest loops, if they were asked for
 */
public record CompiledCode(
    List<Compilation> methods,
    List<Profile.Part> boxing,
    boolean usesVectors,
    List<HotLoop> loops) {}
