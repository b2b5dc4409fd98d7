/** Makes the day's release list. Not API. */
@NullMarked
package org.psishop.planning.internal.release;

import org.jspecify.annotations.NullMarked;
