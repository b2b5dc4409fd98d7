/**
 * Keeps shops and their results, in a data folder or in memory. It knows nothing of the web. Not
 * API.
 */
@NullMarked
package org.psishop.app.internal.store;

import org.jspecify.annotations.NullMarked;
