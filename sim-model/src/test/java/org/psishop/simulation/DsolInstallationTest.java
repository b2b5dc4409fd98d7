package org.psishop.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.psishop.policy.Policy;
import org.psishop.shop.Order;
import org.psishop.shop.Shop;

class DsolInstallationTest {
  /** DSOL looks for its settings once in a JVM's life, so this needs a JVM of its own. */
  @Test
  void dsolRunsFromJarsWithASpaceInTheirPath(@TempDir Path folder) throws Exception {
    Path home = Files.createDirectory(folder.resolve("my tools"));
    List<String> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path name = Path.of(entry).getFileName();
      boolean isDsol = name.toString().startsWith("dsol-");
      classPath.add(isDsol ? Files.copy(Path.of(entry), home.resolve(name)).toString() : entry);
    }
    assertThat(home).isNotEmptyDirectory();
    Path errors = folder.resolve("errors.txt");

    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                String.join(File.pathSeparator, classPath),
                OneOrder.class.getName())
            .redirectError(errors.toFile())
            .start();
    byte[] printed = process.getInputStream().readAllBytes();

    assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
    assertThat(printed).asString().isEqualTo("[3.0]");
  }

  /** Prints when an order is released, on which both engines must agree. */
  static final class OneOrder {
    private OneOrder() {}

    public static void main(String[] arguments) {
      Shop shop = Shop.of(List.of(HandWorked.product("A", "Saw")));
      System.out.print(
          HandWorked.releases(shop, Policy.onArrival(1), new Order("1", "A", 3, 9, 1)));
    }
  }
}
