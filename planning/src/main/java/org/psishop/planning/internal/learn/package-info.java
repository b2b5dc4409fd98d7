/**
 * Learns a shop from its log, and holds the model against that log. {@link
 * org.psishop.planning.internal.learn.Learner} is the way in.
 */
@NullMarked
package org.psishop.planning.internal.learn;

import org.jspecify.annotations.NullMarked;
