/**
 * Internal: distances and neighbours in decision and objective space, kept from one generation to
 * the next.
 *
 * <p>Few offspring survive, so most distances of one generation hold in the next. {@code SlotMap}
 * gives each survivor a fixed slot, under which its transposed genes, its norm and a short list of
 * its neighbours are kept. A generation thus costs (new points x front), not front squared. A list
 * that removals have made too short is built again, and where too few points survive to repay the
 * upkeep, no lists are kept. For long rows, {@code KeyMatrix} keeps all distances too. MOEO_WCD's
 * crowding, its pool and DN-NSGA-II's mating all use {@code NeighbourGraph}. Neighbours in
 * objective space come from two sorted lists instead.
 */
@NullMarked
package knapbench.pareto.distance;

import org.jspecify.annotations.NullMarked;
