/**
 * Internal: other libraries' NSGA-II, set up for our problem. Built only with the Maven profile
 * {@code peers}. docs/peers.md gives the reason for each choice.
 */
@NullMarked
package knapbench.peers;

import org.jspecify.annotations.NullMarked;
