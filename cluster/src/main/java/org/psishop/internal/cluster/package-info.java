/** Runs studies on Apache Spark. */
@NullMarked
package org.psishop.internal.cluster;

import org.jspecify.annotations.NullMarked;
