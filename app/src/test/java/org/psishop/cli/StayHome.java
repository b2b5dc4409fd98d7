package org.psishop.cli;

import org.psishop.optimizer.Method;
import org.psishop.optimizer.Search;

/** A user's own method, which the tests add through ServiceLoader. */
public final class StayHome implements Method {
  @Override
  public String name() {
    return "stay-home";
  }

  @Override
  public void minimize(Search search) {
    search.recommend(search.start());
  }
}
