package org.psishop.scenarios.internal.source;

/** Holds a setting that overrides the settings table, and the option that gave it, for messages. */
public record Assignment(String option, String setting, String value) {}
