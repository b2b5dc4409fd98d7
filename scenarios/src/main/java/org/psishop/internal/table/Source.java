package org.psishop.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.psishop.scenario.InputException;

/** A file's name and bytes, from a disk, the jar or an upload. */
public final class Source {
  private final String name;
  private final byte[] bytes;

  public Source(String name, byte[] bytes) {
    if (bytes.length > Limits.FILE_BYTES)
      throw new InputException(name, Limits.past(Limits.FILE_BYTES >> 20, "MB"));
    this.name = name;
    this.bytes = bytes;
  }

  public static Source read(Path file) {
    if (Files.isDirectory(file))
      throw new InputException(file.toString(), "is a folder, where a file is needed");
    try (InputStream in = Files.newInputStream(file)) {
      return new Source(file.toString(), in.readNBytes(Limits.FILE_BYTES + 1));
    } catch (NoSuchFileException e) {
      throw new InputException(file.toString(), "no such file");
    } catch (IOException e) {
      throw new InputException(
          file.toString(),
          "cannot be read ("
              + (e instanceof AccessDeniedException ? "permission denied" : e.getMessage())
              + ")");
    }
  }

  public String name() {
    return name;
  }

  /** The name without its folders and extension. */
  public String stem() {
    return stemOf(name);
  }

  public static String stemOf(String name) {
    return name.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?<=.)\\.[A-Za-z]+$", "");
  }

  public byte[] bytes() {
    return bytes;
  }

  /** By its content, whatever it is called. */
  public boolean isWorkbook() {
    return startsWith('P', 'K', 3, 4) || startsWith(0xD0, 0xCF, 0x11, 0xE0);
  }

  public String text(Findings findings) {
    return TextDecoder.decode(this, findings);
  }

  /**
   * A workbook's sheets, or the one sheet of a text file. Each is only read when it is asked for.
   */
  public Map<String, Supplier<Sheet>> sheets(Findings findings) {
    return isWorkbook()
        ? WorkbookSheets.of(this, findings)
        : Map.of(stem(), () -> CsvSheet.read(this, findings));
  }

  boolean startsWith(int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
  }
}
