package org.psishop.tables.internal.input;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.io.StringReader;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Moves forward through the elements of an XML document, like a cursor. It ignores namespaces,
 * which differ between the programs that write workbooks.
 */
final class Xml {
  private static final int DEEPEST = 200;

  private final XMLStreamReader reader;
  private int depth;

  private Xml(XMLStreamReader reader) {
    this.reader = reader;
  }

  static Xml of(InputStream in) throws XMLStreamException {
    return new Xml(factory().createXMLStreamReader(in));
  }

  static Xml of(String text) throws XMLStreamException {
    return new Xml(factory().createXMLStreamReader(new StringReader(text.stripLeading())));
  }

  /** External entities are off, so that a workbook cannot make the parser open other files. */
  private static XMLInputFactory factory() {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory;
  }

  /** Moves to the next element with this name, anywhere in the document. */
  boolean find(String name) throws XMLStreamException {
    while (nextWithin(0)) if (is(name)) return true;
    return false;
  }

  /** Moves to the next element inside the one at this depth, and is false at that one's end. */
  boolean nextWithin(int parent) throws XMLStreamException {
    while (depth >= parent && reader.hasNext())
      if (advance() == XMLStreamConstants.START_ELEMENT) return true;
    return false;
  }

  int depth() {
    return depth;
  }

  String name() {
    return reader.getLocalName();
  }

  boolean is(String name) {
    return name().equals(name);
  }

  /** Empty if the element lacks it. */
  String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++)
      if (reader.getAttributeLocalName(i).equals(name)) return reader.getAttributeValue(i);
    return "";
  }

  int number(String attribute, int ifAbsent) {
    String value = attribute(attribute);
    return value.isEmpty() ? ifAbsent : Integer.parseInt(value.strip());
  }

  boolean flag(String attribute) {
    String value = attribute(attribute);
    return value.equals("1") || value.equals("true");
  }

  /** All text up to the element's end. */
  String text() throws XMLStreamException {
    return text(Set.of());
  }

  /** All text up to the element's end, with a space for each empty element of the given names. */
  String text(Set<String> spaces) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT && spaces.contains(name())) text.append(' ');
      else if (event != XMLStreamConstants.COMMENT && reader.hasText())
        text.append(reader.getText());
      if (text.length() > Limits.FILE_BYTES) throw new XMLStreamException("a text is too long");
    }
    return text.toString();
  }

  void skip() throws XMLStreamException {
    for (int own = depth; depth >= own; ) advance();
  }

  private int advance() throws XMLStreamException {
    int event = reader.next();
    if (event == XMLStreamConstants.START_ELEMENT) depth++;
    if (event == XMLStreamConstants.END_ELEMENT) depth--;
    if (depth > DEEPEST) throw new XMLStreamException("elements are nested too deeply");
    return event;
  }
}
