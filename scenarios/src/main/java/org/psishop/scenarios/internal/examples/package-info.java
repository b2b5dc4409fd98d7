/** Makes synthetic shops. Not API. */
@NullMarked
package org.psishop.scenarios.internal.examples;

import org.jspecify.annotations.NullMarked;
