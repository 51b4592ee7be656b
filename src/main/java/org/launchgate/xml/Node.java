package org.launchgate.xml;

/** What an element contains. Comments and processing instructions are not kept. */
public sealed interface Node permits Element, Node.Text {
    record Text(String value) implements Node {}
}
