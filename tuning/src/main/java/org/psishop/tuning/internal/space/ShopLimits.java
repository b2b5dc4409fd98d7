package org.psishop.tuning.internal.space;

/** Holds the size of the largest shop and the longest replication that are accepted. */
public final class ShopLimits {
  public static final int PRODUCTS = 5_000;
  public static final int WORK_CENTRES = 1_000;
  public static final int MACHINES = 10_000;
  public static final int CREWS = 1_000;
  public static final int PEOPLE = 1_000;
  public static final int CALENDAR_ENTRIES = 10_000;
  public static final int CHANGEOVERS = 100_000;

  /** Ways to do one step. */
  public static final int ALTERNATIVES = 50;

  public static final int ROUTE_STEPS = 1_000;
  public static final int ORDERS = 250_000;

  /** Operations, shifts and breakdowns in one replication. */
  public static final int EVENTS = 2_000_000;

  /** In time units. */
  public static final double HORIZON = 1e9;

  private ShopLimits() {}
}
