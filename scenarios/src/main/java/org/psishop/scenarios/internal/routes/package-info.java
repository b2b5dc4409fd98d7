/** Reads the routes of products and of single orders. Not API. */
@NullMarked
package org.psishop.scenarios.internal.routes;

import org.jspecify.annotations.NullMarked;
