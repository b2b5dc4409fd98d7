/**
 * Holds the results of studies, as records that are written to JSON field by field. The field names
 * are API; the classes are not.
 */
@NullMarked
package org.psishop.tuning.internal.result;

import org.jspecify.annotations.NullMarked;
