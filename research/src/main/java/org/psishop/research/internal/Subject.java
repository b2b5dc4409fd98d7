package org.psishop.research.internal;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/**
 * Names a shop or a test problem on which methods are compared. JSON tells the two apart by their
 * fields, because a field for the type would change the fingerprints of stored studies.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({@JsonSubTypes.Type(StudyInput.class), @JsonSubTypes.Type(ProblemInput.class)})
public sealed interface Subject permits StudyInput, ProblemInput {
  String name();
}
