/** Holds the thread pool that psishop's modules share. Not API. */
@NullMarked
package org.psishop.optimizer.internal;

import org.jspecify.annotations.NullMarked;
