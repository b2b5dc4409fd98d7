package org.psishop.simulation;

import java.util.List;

/**
 * Says where the time of one replication went.
 *
 * @param timeUse the flow time of all finished orders, split by what they did
 * @param crewUtilization in the shop's order of crews, the share of the time that a member is at a
 *     machine
 * @param changeoverPerWork in the shop's order of work centres, the changeover time for each unit
 *     of setup and run time
 */
public record FloorOutcome(
    TimeUse timeUse, List<Double> crewUtilization, List<Double> changeoverPerWork) {
  public FloorOutcome {
    crewUtilization = List.copyOf(crewUtilization);
    changeoverPerWork = List.copyOf(changeoverPerWork);
  }
}
