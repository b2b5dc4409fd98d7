package org.psishop.planning.internal.learn;

import java.util.List;
import java.util.function.IntFunction;

/** Shortens a list of jobs to so many operations. At least one job stays. */
final class JobLists {
  private JobLists() {}

  static List<Job> earliest(List<Job> jobs, int operations) {
    return jobs.subList(0, fitting(jobs.size(), jobs::get, operations));
  }

  static List<Job> latest(List<Job> jobs, int operations) {
    return jobs.subList(
        jobs.size() - fitting(jobs.size(), i -> jobs.get(jobs.size() - 1 - i), operations),
        jobs.size());
  }

  private static int fitting(int jobs, IntFunction<Job> job, int operations) {
    int count = 0;
    for (int left = operations; count < jobs && left > 0; count++)
      left -= job.apply(count).visits.size();
    return count;
  }
}
