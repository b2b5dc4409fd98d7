package org.psishop.cluster.internal;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the addresses on which a process listens, as Linux lists them. It opens no connection. */
final class ListeningSockets {
  private static final String LISTENING = "0A";

  private ListeningSockets() {}

  static boolean canBeRead() {
    return Files.isReadable(Path.of("/proc/net/tcp"));
  }

  static List<InetAddress> of(ProcessHandle process) throws IOException {
    Path folder = Path.of("/proc", Long.toString(process.pid()));
    Set<String> open = openFiles(folder);
    List<InetAddress> addresses = new ArrayList<>();
    for (Path table : List.of(folder.resolve("net/tcp"), folder.resolve("net/tcp6"))) {
      if (!Files.exists(table)) continue;
      for (String line : Files.readAllLines(table)) {
        String[] cells = line.strip().split("\\s+", -1);
        if (cells[3].equals(LISTENING) && open.contains("socket:[" + cells[9] + "]"))
          addresses.add(address(cells[1].substring(0, cells[1].indexOf(':'))));
      }
    }
    return addresses;
  }

  private static Set<String> openFiles(Path folder) throws IOException {
    Set<String> open = new HashSet<>();
    try (Stream<Path> links = Files.list(folder.resolve("fd"))) {
      for (Path link : links.toList()) {
        try {
          open.add(Files.readSymbolicLink(link).toString());
        } catch (NoSuchFileException closed) {
          // The process closed it after it was listed.
        }
      }
    }
    return open;
  }

  /** The table writes each four bytes as one number in the machine's byte order. */
  private static InetAddress address(String digits) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(digits.length() / 2).order(ByteOrder.nativeOrder());
    for (int from = 0; from < digits.length(); from += 8)
      bytes.putInt(Integer.parseUnsignedInt(digits.substring(from, from + 8), 16));
    return InetAddress.getByAddress(bytes.array());
  }
}
