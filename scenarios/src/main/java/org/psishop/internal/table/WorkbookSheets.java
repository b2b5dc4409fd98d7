package org.psishop.internal.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.psishop.scenario.InputException;

/** Reads the sheets of an .xlsx workbook. */
final class WorkbookSheets {
  /** All shared strings are held in memory at once, so they get a smaller share of the limit. */
  private static final int SHARED_STRING_BYTES = Limits.UNPACKED_BYTES / 4;

  private WorkbookSheets() {}

  static Map<String, Supplier<Sheet>> of(Source source, Findings findings) {
    if (!source.startsWith('P', 'K'))
      throw new InputException(
          source.name(),
          "is an old .xls workbook, or has a password; save it as .xlsx without one");
    refuseIfTooLarge(source);
    Map<String, Supplier<Sheet>> sheets = new LinkedHashMap<>();
    for (String name :
        open(
            source,
            workbook ->
                workbook.getSheets().map(org.dhatim.fastexcel.reader.Sheet::getName).toList())) {
      sheets.put(
          name,
          () ->
              open(
                  source,
                  workbook -> read(workbook, name, source.name() + ", sheet " + name, findings)));
    }
    return sheets;
  }

  private static Sheet read(
      ReadableWorkbook workbook, String name, String file, Findings findings) {
    List<Sheet.Line> lines = new ArrayList<>();
    try (Stream<Row> rows = workbook.findSheet(name).orElseThrow().openStream()) {
      rows.forEach(
          row -> {
            List<WorkbookCell> cells =
                new ArrayList<>(
                    row.stream()
                        .map(cell -> WorkbookCell.of(cell, workbook.isDate1904()))
                        .toList());
            while (!cells.isEmpty() && cells.get(cells.size() - 1).text().isEmpty())
              cells.remove(cells.size() - 1);
            findings.countCells(file, Math.max(3, cells.size()));
            BitSet typed = new BitSet();
            for (int i = 0; i < cells.size(); i++) typed.set(i, cells.get(i).isNumber());
            Sheet.Line line =
                new Sheet.Line(
                    row.getRowNum(),
                    cells.stream().map(WorkbookCell::text).toArray(String[]::new),
                    typed);
            if (line.isBlank()) return;
            if (row.isHidden()) findings.note(file, "hidden rows are read like any other");
            lines.add(line);
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Sheet(file, lines, false);
  }

  private static <T> T open(Source source, Function<ReadableWorkbook, T> use) {
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(
            new ByteArrayInputStream(source.bytes()), new ReadingOptions(true, true))) {
      return use.apply(workbook);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library meets a damaged workbook with many kinds of exception.
      throw damaged(source);
    }
  }

  /** Counts the bytes as they unpack, because the sizes that an archive states may be wrong. */
  private static void refuseIfTooLarge(Source source) {
    try (ZipFile zip = ZipFile.builder().setByteArray(source.bytes()).get()) {
      long left = Limits.UNPACKED_BYTES;
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        boolean isSheet = entry.getName().contains("worksheets/");
        long size = unpackedSize(zip, entry, isSheet ? left : Math.min(left, SHARED_STRING_BYTES));
        left -= size;
        if (left < 0)
          throw new InputException(
              source.name(), "unpacked, it " + Limits.past(Limits.UNPACKED_BYTES >> 20, "MB"));
        if (!isSheet && size > SHARED_STRING_BYTES)
          throw new InputException(
              source.name(),
              "unpacked, it " + Limits.past(SHARED_STRING_BYTES >> 20, "MB of text"));
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(source);
    }
  }

  /**
   * Stops soon after {@code most}. A long run of bytes without a tag is one value, which the parser
   * would hold whole.
   */
  private static long unpackedSize(ZipFile zip, ZipArchiveEntry entry, long most)
      throws IOException {
    long size = 0;
    long sinceTag = 0;
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = zip.getInputStream(entry)) {
      for (int read = in.read(buffer); read >= 0 && size <= most; read = in.read(buffer)) {
        size += read;
        for (int i = 0; i < read; i++) sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
        if (sinceTag > SHARED_STRING_BYTES) return Long.MAX_VALUE / 2;
      }
    }
    return size;
  }

  private static InputException damaged(Source source) {
    return new InputException(
        source.name(),
        "is not a readable .xlsx workbook; open it in a spreadsheet and save it as .xlsx again");
  }
}
