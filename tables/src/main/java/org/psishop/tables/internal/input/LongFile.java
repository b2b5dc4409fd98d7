package org.psishop.tables.internal.input;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Stands for a file that may be too long to hold at once. Delimited text of any length is read in
 * parts, and anything else as a whole, within the usual limits.
 */
public final class LongFile {
  private interface Bytes {
    InputStream open() throws IOException;
  }

  private final String name;
  private final Bytes bytes;
  private final @Nullable Charset encoding;

  private LongFile(String name, Bytes bytes, @Nullable Charset encoding) {
    this.name = name;
    this.bytes = bytes;
    this.encoding = encoding;
  }

  public static LongFile of(Path file, @Nullable Charset encoding) {
    // A pipe can only be read once, and Source words the refusal of what is no file.
    if (!Files.isRegularFile(file)) return of(Source.read(file), encoding);
    return new LongFile(file.toString(), () -> Files.newInputStream(file), encoding);
  }

  public static LongFile of(Source source, @Nullable Charset encoding) {
    return new LongFile(
        source.name(),
        () -> new ByteArrayInputStream(source.bytes()),
        encoding == null ? source.encoding() : encoding);
  }

  public String name() {
    return name;
  }

  /** The whole file, or empty if it must be read with {@link #readParts}. */
  public Optional<Source> whole() {
    try (InputStream in = bytes.open()) {
      Source head = new Source(name, in.readNBytes(CsvParts.PART_BYTES));
      if (head.bytes().length == CsvParts.PART_BYTES
          && FileType.of(head) == FileType.DELIMITED_TEXT
          && !PrintedList.isOne(FileType.headOf(head))) return Optional.empty();
      InputStream all = new SequenceInputStream(new ByteArrayInputStream(head.bytes()), in);
      return Optional.of(new Source(name, all.readNBytes(Limits.FILE_BYTES + 1), encoding, 0));
    } catch (IOException e) {
      throw Source.unreadable(name, e);
    }
  }

  /**
   * Passes on one part of the rows after another, for as long as {@code wantsMore} says so. Only
   * the first has the header.
   */
  public void readParts(
      Predicate<String> isHeader, Diagnostics diagnostics, Predicate<Sheet> wantsMore) {
    try (InputStream in = new BufferedInputStream(bytes.open())) {
      CsvParts parts = new CsvParts(name, in, encoding, isHeader, diagnostics);
      while (parts.hasNext()) {
        if (!wantsMore.test(parts.next())) return;
      }
    } catch (IOException e) {
      throw Source.unreadable(name, e);
    }
  }
}
