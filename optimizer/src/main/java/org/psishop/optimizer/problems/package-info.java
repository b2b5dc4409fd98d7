/**
 * Holds noisy problems of the simulation-optimization literature, on which methods are compared.
 */
@NullMarked
package org.psishop.optimizer.problems;

import org.jspecify.annotations.NullMarked;
