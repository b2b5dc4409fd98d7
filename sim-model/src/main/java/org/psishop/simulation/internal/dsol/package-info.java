/**
 * The reference engine: the shop as DSOL events, jobs, queues and machines. Start at {@code
 * ShopModel}. Not API.
 */
@NullMarked
package org.psishop.simulation.internal.dsol;

import org.jspecify.annotations.NullMarked;
