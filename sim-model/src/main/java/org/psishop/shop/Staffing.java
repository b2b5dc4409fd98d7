package org.psishop.shop;

import java.util.Locale;

/** Says which {@link Crew} runs a work centre, and for how long one of its members stays. */
public record Staffing(String crew, Attended attended) {
  /** Names the part of an operation that needs a crew member. */
  public enum Attended {
    ALL,
    /** The changeover and the setup. The machine then runs on its own. */
    SETUP;

    /** The name as scenario files spell it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
