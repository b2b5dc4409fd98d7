package org.psishop.optimizer.methods;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.psishop.optimizer.Method;

/** Provides the built-in methods, and those that others add through {@link ServiceLoader}. */
public final class Methods {
  private Methods() {}

  /** The default: level sets, made fit for noise, many variables and several optima. */
  public static Method psi() {
    return new Psi();
  }

  /** The baseline: perturbs one variable at a time on common replications. */
  public static Method sensitivity() {
    return new Sensitivity();
  }

  /** The built-in methods, then those on the class path. */
  public static List<Method> all() {
    return Stream.concat(
            Stream.of(psi(), PsiClassic.defaults(), sensitivity(), new Cmaes(), new RandomSearch()),
            ServiceLoader.load(Method.class).stream().map(ServiceLoader.Provider::get))
        .toList();
  }

  /** The method with this name, in any case. */
  public static Method named(String name) {
    return all().stream()
        .filter(method -> method.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "unknown method '"
                        + name
                        + "'; choose from "
                        + all().stream().map(Method::name).collect(joining(", "))));
  }
}
