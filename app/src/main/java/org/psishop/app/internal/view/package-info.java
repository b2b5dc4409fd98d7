/**
 * Presents results in words, tables and charts. The terminal, the report and the web page show the
 * same views. Not API.
 */
@NullMarked
package org.psishop.app.internal.view;

import org.jspecify.annotations.NullMarked;
