/**
 * The six algorithms and the random control, with the population, selection and operators they
 * share.
 */
@NullMarked
package knapbench.algorithm;

import org.jspecify.annotations.NullMarked;
