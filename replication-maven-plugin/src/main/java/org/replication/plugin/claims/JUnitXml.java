package org.replication.plugin.claims;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.replication.plugin.files.Layout;
import org.replication.plugin.files.SafeFiles;
import org.replication.plugin.setup.Settings;
import org.replication.plugin.setup.Words;

/** Writes verdicts as a test suite, for CI servers: a claim that differs is a failure, one not checked is skipped. */
public final class JUnitXml {
    private JUnitXml() {}

    public static Path folder(Layout layout) {
        return layout.out().resolve("test-reports");
    }

    public static void write(List<Verdict> verdicts, Settings settings, Layout layout) {
        SafeFiles.refresh(folder(layout).resolve("TEST-" + SafeFiles.fileName(settings.name()) + ".xml"), out -> {
            try {
                StringWriter text = new StringWriter();
                suite(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text), verdicts, settings);
                out.write(text.toString().getBytes(StandardCharsets.UTF_8));
            } catch (XMLStreamException e) {
                throw new IOException(e);
            }
        });
    }

    private static void suite(XMLStreamWriter xml, List<Verdict> verdicts, Settings settings)
            throws XMLStreamException {
        List<String> kinds = verdicts.stream()
                .map(verdict -> kind(verdict, settings.strict()))
                .toList();
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeCharacters("\n");
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", legal(settings.name()));
        xml.writeAttribute("tests", Integer.toString(verdicts.size()));
        xml.writeAttribute("failures", Integer.toString(Collections.frequency(kinds, "failure")));
        xml.writeAttribute("errors", Integer.toString(Collections.frequency(kinds, "error")));
        xml.writeAttribute("skipped", Integer.toString(Collections.frequency(kinds, "skipped")));
        xml.writeAttribute("time", "0");
        for (int i = 0; i < verdicts.size(); i++) {
            Verdict verdict = verdicts.get(i);
            xml.writeCharacters("\n  ");
            xml.writeStartElement("testcase");
            xml.writeAttribute("name", legal(verdict.claim().id()));
            xml.writeAttribute("classname", legal(settings.name()));
            xml.writeAttribute("time", "0");
            xml.writeStartElement(kinds.get(i));
            String message = legal(Words.label(verdict.status()) + ": " + verdict.describe());
            if (kinds.get(i).equals("system-out")) {
                xml.writeCharacters(message);
            } else {
                xml.writeAttribute("message", message);
            }
            xml.writeEndElement();
            xml.writeEndElement();
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.flush();
    }

    private static String kind(Verdict verdict, boolean strict) {
        return switch (verdict.status()) {
            case DIFFERS -> "failure";
            case NOT_CHECKED -> verdict.broken() ? "error" : strict ? "failure" : "skipped";
            case REPRODUCED, KNOWN_DEVIATION -> "system-out";
        };
    }

    /** XML cannot hold control characters, even escaped. */
    private static String legal(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] < ' ' || chars[i] >= 0xfffe ? ' ' : chars[i];
        }
        return new String(chars);
    }
}
