/** Runs studies on Apache Spark. */
@NullMarked
package org.psishop.cluster.internal;

import org.jspecify.annotations.NullMarked;
