/** Shared by psishop's modules. Not API. */
@NullMarked
package org.psishop.optimizer.internal;

import org.jspecify.annotations.NullMarked;
