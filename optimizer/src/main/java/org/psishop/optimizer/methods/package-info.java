/**
 * Provides the search methods. Get one from {@link org.psishop.optimizer.methods.Methods}, or set
 * up the paper's algorithm with {@link org.psishop.optimizer.methods.PsiClassic}.
 *
 * <pre>{@code
 * Method method = PsiClassic.defaults().levels(10).weights(PsiClassic.Weights.EXPONENTIAL);
 * }</pre>
 */
@NullMarked
package org.psishop.optimizer.methods;

import org.jspecify.annotations.NullMarked;
