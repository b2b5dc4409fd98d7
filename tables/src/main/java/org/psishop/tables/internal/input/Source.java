package org.psishop.tables.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.psishop.tables.internal.values.BadValue;
import org.psishop.text.internal.Wording;

/** Holds a file's name and bytes, from a disk, the jar or an upload, and opens it as sheets. */
public final class Source {
  /** Leaves out hidden files, and the lock files that spreadsheets keep beside an open workbook. */
  private static final Pattern TABLE_FILE =
      Pattern.compile("(?i)(?!\\.|~\\$).*\\.(csv|tsv|txt|xlsx|xlsm|xls|ods)");

  private final String name;
  private final byte[] bytes;
  private final @Nullable Charset encoding;

  /** How many rows of the file come before these bytes, which is 0 unless they are a later part. */
  final int rowsBefore;

  public Source(String name, byte[] bytes) {
    this(name, bytes, null, 0);
  }

  Source(String name, byte[] bytes, @Nullable Charset encoding, int rowsBefore) {
    if (bytes.length > Limits.FILE_BYTES)
      throw new TableException(name, Wording.pastLimit(Limits.FILE_BYTES >> 20, "MB"));
    this.name = name;
    this.bytes = bytes;
    this.encoding = encoding;
    this.rowsBefore = rowsBefore;
  }

  /** Whether a file of this name, given without its folder, may hold tables. */
  public static boolean isTableFileName(String fileName) {
    return TABLE_FILE.matcher(fileName).matches();
  }

  /** The encoding with a name such as sjis, cp1251, latin1 or ansi. */
  public static Charset charsetNamed(String name) throws BadValue {
    return Encodings.named(name);
  }

  /**
   * The same file, with the encoding that the user gave. A byte-order mark or valid UTF-8 still
   * wins, because one folder may mix files.
   */
  public Source inEncoding(Charset charset) {
    return new Source(name, bytes, charset, rowsBefore);
  }

  public static Source read(Path file) {
    if (Files.isDirectory(file))
      throw new TableException(file.toString(), "is a folder, where a file is needed");
    try (InputStream in = Files.newInputStream(file)) {
      return new Source(file.toString(), in.readNBytes(Limits.FILE_BYTES + 1));
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  static TableException unreadable(String file, IOException cause) {
    if (cause instanceof NoSuchFileException) return new TableException(file, "no such file");
    String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new TableException(file, "cannot be read (" + why + ")");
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

  /** Whether the content is a workbook, whatever the file's extension. */
  public boolean isWorkbook() {
    FileType type = FileType.of(this);
    return type == FileType.ZIPPED_WORKBOOK
        || type == FileType.XLS
        || type == FileType.XML_WORKBOOK;
  }

  public String text(Diagnostics diagnostics) {
    return TextDecoder.decode(this, diagnostics);
  }

  /**
   * A workbook's visible sheets, or the one sheet of a text file. Each is only read when it is
   * asked for.
   *
   * @param isHeader recognises the headers that the caller expects, which show the separator of a
   *     text file
   */
  public Map<String, Supplier<Sheet>> sheets(Predicate<String> isHeader, Diagnostics diagnostics) {
    return switch (FileType.of(this)) {
      case ZIPPED_WORKBOOK, XLS, XML_WORKBOOK -> WorkbookSheets.of(this, diagnostics);
      case HTML -> Map.of(stem(), () -> HtmlSheet.read(this, diagnostics));
      case DELIMITED_TEXT -> Map.of(stem(), () -> CsvSheet.read(this, isHeader, diagnostics));
      case WEB_ARCHIVE ->
          throw new TableException(
              name, "is a web archive (MHTML); open it in a spreadsheet and save it as .xlsx");
    };
  }

  /** The text of HTML or XML, which may declare its own encoding. */
  String markup(Diagnostics diagnostics) {
    Optional<Charset> declared = Encodings.declaredIn(FileType.headOf(this));
    return (encoding == null ? declared.map(this::inEncoding).orElse(this) : this)
        .text(diagnostics);
  }

  @Nullable Charset encoding() {
    return encoding;
  }

  boolean startsWith(int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
  }
}
