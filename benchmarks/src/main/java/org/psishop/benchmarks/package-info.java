/**
 * Measures speed with JMH. {@code Benchmarks} runs them all, and prints the ratios that matter. Not
 * API.
 */
@NullMarked
package org.psishop.benchmarks;

import org.jspecify.annotations.NullMarked;
