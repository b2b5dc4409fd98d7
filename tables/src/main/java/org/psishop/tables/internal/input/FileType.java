package org.psishop.tables.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/**
 * Identifies a file's format from its first bytes. The extension is no guide, because many programs
 * call anything that Excel opens .xls.
 */
enum FileType {
  /** An .xlsx or .ods workbook. */
  ZIPPED_WORKBOOK,
  XLS,
  XML_WORKBOOK,
  HTML,
  WEB_ARCHIVE,
  DELIMITED_TEXT;

  private static final int HEAD_BYTES = 4096;
  private static final Pattern WORKBOOK_TAG = Pattern.compile("<(\\w+:)?Workbook[\\s>]");
  private static final Pattern HTML_TAG =
      Pattern.compile("(?i)<(!doctype html|html|head|meta|style|body|div|table)[\\s>]");

  static FileType of(Source source) {
    if (source.startsWith('P', 'K', 3, 4)) return ZIPPED_WORKBOOK;
    if (source.startsWith(0xD0, 0xCF, 0x11, 0xE0)) return XLS;
    String head = headOf(source);
    if (head.startsWith("MIME-Version:")) return WEB_ARCHIVE;
    if (!head.startsWith("<")) return DELIMITED_TEXT;
    if (WORKBOOK_TAG.matcher(head).find()) return XML_WORKBOOK;
    return HTML_TAG.matcher(head).find() ? HTML : DELIMITED_TEXT;
  }

  /** The ASCII characters at the start of a file, which are the same in every encoding. */
  static String headOf(Source source) {
    byte[] bytes = source.bytes();
    return new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1)
        .replaceAll("[^\\x01-\\x7F]", "")
        .stripLeading();
  }
}
