/**
 * Finds a scenario's files, says which table and column each is, and reads its settings. Not API.
 */
@NullMarked
package org.psishop.scenarios.internal.source;

import org.jspecify.annotations.NullMarked;
