package org.psishop.tables.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.BitSet;

/**
 * Decodes UTF-8 text that has some invalid bytes. Each is read as Windows-1252, where most such
 * bytes come from.
 *
 * @param strays the positions of those characters in the text
 */
record DamagedUtf8(String text, BitSet strays) {
  static DamagedUtf8 of(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    BitSet strays = new BitSet();
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(in, out, true).isError()) {
      strays.set(out.position());
      out.put(new String(new byte[] {in.get()}, LegacyEncoding.WESTERN.charset()));
    }
    return new DamagedUtf8(out.flip().toString(), strays);
  }

  /** Whether at least half of its characters beyond ASCII were valid. */
  boolean isMostlyValid() {
    return text.codePoints().filter(c -> c >= 0x80).count() >= 2L * strays.cardinality();
  }
}
