/**
 * Minimises a function, noisy or not, over bounded real and integer variables with constraints.
 *
 * <pre>{@code
 * Problem problem = Problem.of(x -> Math.pow(x[0] - 1, 2) + x[1], Variable.real("x", -5, 5), Variable.integer("n", 0, 9))
 *     .subjectTo(x -> 3 - x[0] - x[1]);
 * Result result = Optimizer.using(Methods.psi()).budget(5_000).minimize(problem);
 * }</pre>
 */
@NullMarked
package org.psishop.optimizer;

import org.jspecify.annotations.NullMarked;
