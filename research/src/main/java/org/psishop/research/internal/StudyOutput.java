package org.psishop.research.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.psishop.tables.internal.output.Grid;
import org.psishop.text.internal.Warning;

/**
 * Holds a study's results as tables, statements and JSON.
 *
 * @param tables for people, each named by its caption
 * @param tidy for programs, each named by its file
 */
public record StudyOutput(
    String title,
    List<Grid> tables,
    List<String> statements,
    ObjectNode json,
    List<Grid> tidy,
    List<Warning> warnings) {
  StudyOutput(
      String title, List<Grid> tables, List<String> statements, ObjectNode json, List<Grid> tidy) {
    this(title, tables, statements, json, tidy, List.of());
  }
}
