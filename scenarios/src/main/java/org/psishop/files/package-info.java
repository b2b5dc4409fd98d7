/**
 * Reads scenarios and parameters from CSV files and workbooks.
 *
 * <pre>{@code
 * Scenario scenario = Scenarios.load("my-shop.csv");
 * Policy policy = Scenarios.parameters(scenario, Path.of("results/parameters.csv"));
 * }</pre>
 */
@NullMarked
package org.psishop.files;

import org.jspecify.annotations.NullMarked;
