package org.psishop.scenarios.internal.routes;

import java.util.ArrayList;
import java.util.List;
import org.psishop.shop.Operation;
import org.psishop.tables.internal.columns.Matrix;
import org.psishop.tables.internal.columns.NumberRange;
import org.psishop.tables.internal.input.Diagnostics;
import org.psishop.tables.internal.input.Sheet;
import org.psishop.tables.internal.values.Dialect;

/**
 * Reads routes from the two matrices of the original paper, which have a row per product. C lists
 * the machines in sequence, and T gives the processing time on each machine.
 */
public final class RouteMatrices {
  private final Matrix sequence;
  private final Matrix times;
  private final Diagnostics diagnostics;

  public RouteMatrices(Sheet c, Sheet t, int products, Dialect dialect, Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
    sequence = new Matrix(c, NumberRange.WHOLE, dialect, diagnostics);
    times = new Matrix(t, NumberRange.NOT_NEGATIVE, dialect, diagnostics);
    for (Matrix matrix : List.of(sequence, times)) {
      if (matrix.rows() != products)
        diagnostics.error(
            matrix.file(),
            "has "
                + matrix.rows()
                + " rows for "
                + products
                + " products; it needs one row per product, and no header");
    }
  }

  /** Empty after an error. */
  List<Operation> route(int product) {
    if (product >= Math.min(sequence.rows(), times.rows())) return List.of();
    int errors = diagnostics.errorCount();
    double[] machines = sequence.row(product);
    double[] time = times.row(product);
    if (diagnostics.errorCount() > errors) return List.of();
    List<Operation> route = new ArrayList<>();
    for (int i = 0; i < machines.length; i++) {
      int machine = (int) machines[i];
      if (machine > time.length)
        sequence.reject(
            product, i, "names a machine that T has no column for; T has " + time.length);
      else if (machine > 0 && route.size() < i && machines[i - 1] == 0)
        sequence.reject(product, i, "follows a 0, which ends the route");
      else if (machine > 0) route.add(Operation.of("M" + machine, time[machine - 1]));
    }
    if (machines[0] == 0)
      sequence.reject(product, 0, "ends the route before it starts; a product needs a machine");
    for (int m = 0; m < time.length && diagnostics.errorCount() == errors; m++) {
      String name = "M" + (m + 1);
      if (time[m] > 0 && route.stream().noneMatch(operation -> operation.machine().equals(name)))
        times.reject(
            product,
            m,
            "is a time on machine "
                + (m + 1)
                + ", which C does not visit; a row of T goes by machine, not by step");
    }
    return diagnostics.errorCount() > errors ? List.of() : route;
  }
}
