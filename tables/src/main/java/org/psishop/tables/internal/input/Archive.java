package org.psishop.tables.internal.input;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.psishop.text.internal.Wording;

/**
 * Gives access to the parts of a zipped workbook, after checking that they unpack within the size
 * limits. It is in memory and needs no closing.
 */
final class Archive {
  /** All shared strings are held in memory at once, so they get a smaller share of the limit. */
  private static final int SHARED_STRING_BYTES = Limits.UNPACKED_BYTES / 4;

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Counts the bytes as they unpack, because the sizes that an archive states may be wrong. */
  Archive(Source source) throws IOException {
    zip = ZipFile.builder().setByteArray(source.bytes()).get();
    long left = Limits.UNPACKED_BYTES;
    for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
      String name = entry.getName().replace('\\', '/').replaceFirst("^/", "");
      boolean isSheet = name.contains("worksheets/") || name.equals(OdsWorkbook.CONTENT);
      long size = unpackedSize(entry, isSheet ? left : Math.min(left, SHARED_STRING_BYTES));
      left -= size;
      if (left < 0)
        throw new TableException(
            source.name(), "unpacked, it " + Wording.pastLimit(Limits.UNPACKED_BYTES >> 20, "MB"));
      if (!isSheet && size > SHARED_STRING_BYTES)
        throw new TableException(
            source.name(),
            "unpacked, it " + Wording.pastLimit(SHARED_STRING_BYTES >> 20, "MB of text"));
      parts.put(name, entry);
    }
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  Xml open(String part) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = parts.get(part);
    if (entry == null) throw new FileNotFoundException(part);
    return Xml.of(zip.getInputStream(entry));
  }

  /**
   * Stops soon after {@code most}. A long run of bytes without a tag is one value, which the parser
   * would hold whole.
   */
  private long unpackedSize(ZipArchiveEntry entry, long most) throws IOException {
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
}
