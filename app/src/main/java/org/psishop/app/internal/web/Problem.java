package org.psishop.app.internal.web;

import java.util.List;
import org.psishop.app.internal.view.PageWording;
import org.psishop.scenario.InputError;
import org.psishop.scenario.InputException;

/** Says why a request was refused, with the place of each mistake. */
record Problem(String error, List<InputError> errors) {
  static Problem of(InputException refusal) {
    return new Problem(String.valueOf(refusal.getMessage()), refusal.errors());
  }

  static Problem forThePage(InputException refusal) {
    return of(PageWording.of(refusal));
  }
}
