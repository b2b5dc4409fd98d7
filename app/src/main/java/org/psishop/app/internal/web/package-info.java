/** Serves the local web page and its JSON routes. The routes are API; the classes are not. */
@NullMarked
package org.psishop.app.internal.web;

import org.jspecify.annotations.NullMarked;
