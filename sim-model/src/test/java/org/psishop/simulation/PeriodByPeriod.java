package org.psishop.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.psishop.policy.ProductSettings;
import org.psishop.shop.FixedOrders;
import org.psishop.shop.Operation;
import org.psishop.shop.Order;
import org.psishop.shop.Product;

/** The paper's shop as its rules read, one period at a time. It shares no code with the engines. */
final class PeriodByPeriod {
  static final class Part {
    Order order;
    Product product;
    ProductSettings settings;
    Double release;
    Double finish;
    Double delivery;
    final List<Double> starts = new ArrayList<>();
    int step;
    int queuedAt;
    int busyUntil = -1;

    Operation operation() {
      return product.route().get(step);
    }

    boolean inside() {
      return release != null && delivery == null;
    }
  }

  final List<Part> parts = new ArrayList<>();
  double holding;
  double backlog;

  PeriodByPeriod(RandomCase given) {
    for (Order order : ((FixedOrders) given.demand()).orders()) {
      Part part = new Part();
      int product = given.shop().productIndex().get(order.product());
      part.order = order;
      part.product = given.shop().products().get(product);
      part.settings = given.policy().products().get(product);
      parts.add(part);
    }
    List<Part> edd =
        parts.stream()
            .sorted(
                Comparator.<Part>comparingDouble(p -> p.order.due())
                    .thenComparingDouble(p -> p.order.arrival()))
            .toList();
    for (int t = 0; t < given.horizon(); t++) {
      finishAndDeliver(t);
      if (t % Math.max(1, given.shop().releaseTimes().every()) == 0) release(edd, t);
      dispatch(edd, given.policy().dispatch().name(), t);
      if (t >= given.warmup()) charge(t);
    }
  }

  private void finishAndDeliver(int t) {
    for (Part part : parts) {
      if (part.busyUntil == t) {
        part.busyUntil = -1;
        part.queuedAt = t;
        if (++part.step == part.product.route().size()) part.finish = (double) t;
      }
      if (part.finish != null && part.delivery == null && part.order.due() <= t)
        part.delivery = (double) t;
    }
  }

  private void release(List<Part> edd, int t) {
    Map<String, Integer> inside = new HashMap<>();
    parts.stream()
        .filter(Part::inside)
        .forEach(part -> inside.merge(part.product.name(), 1, Integer::sum));
    for (Part part : edd) {
      if (part.release == null
          && part.order.arrival() <= t
          && part.order.due() - part.settings.releaseLead() <= t
          && inside.getOrDefault(part.product.name(), 0) < part.settings.wipCap()) {
        part.release = (double) t;
        part.queuedAt = t;
        inside.merge(part.product.name(), 1, Integer::sum);
      }
    }
  }

  private void dispatch(List<Part> edd, String rule, int t) {
    Set<String> busy = new HashSet<>();
    parts.stream()
        .filter(part -> part.busyUntil >= 0)
        .forEach(part -> busy.add(part.operation().machine()));
    Comparator<Part> order =
        Comparator.<Part>comparingDouble(part -> rule.equals("spt") ? part.operation().time() : 0)
            .thenComparingInt(part -> rule.equals("edd") ? 0 : part.queuedAt);
    for (Part part :
        edd.stream()
            .filter(p -> p.release != null && p.finish == null && p.busyUntil < 0)
            .sorted(order)
            .toList()) {
      if (busy.add(part.operation().machine())) {
        part.starts.add((double) t);
        part.busyUntil = t + (int) part.operation().time();
      }
    }
  }

  private void charge(int t) {
    for (Part part : parts) {
      if (part.inside()) holding += part.product.holdingCost();
      if (part.order.arrival() <= t && part.delivery == null && part.order.due() <= t)
        backlog += part.product.backlogCost();
    }
  }
}
