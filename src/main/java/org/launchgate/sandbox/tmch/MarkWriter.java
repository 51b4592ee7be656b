package org.launchgate.sandbox.tmch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.xml.security.Init;
import org.apache.xml.security.algorithms.MessageDigestAlgorithm;
import org.apache.xml.security.c14n.Canonicalizer;
import org.apache.xml.security.exceptions.XMLSecurityException;
import org.apache.xml.security.signature.XMLSignature;
import org.apache.xml.security.transforms.Transforms;
import org.launchgate.config.TlsSettings;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Writes and signs marks in the shape of ICANN's: one reference to the mark, and one to the KeyInfo. */
final class MarkWriter {
    private static final String SMD = "urn:ietf:params:xml:ns:signedMark-1.0";
    private static final String MARK = "urn:ietf:params:xml:ns:mark-1.0";
    private static final String EXCLUSIVE = Canonicalizer.ALGO_ID_C14N_EXCL_OMIT_COMMENTS;
    private static final String SHA256 = MessageDigestAlgorithm.ALGO_ID_DIGEST_SHA256;

    private final TlsSettings.Identity validator;

    MarkWriter(TlsSettings.Identity validator) {
        this.validator = validator;
        Init.init();
    }

    byte[] write(String smdId, String markName, List<String> labels, Instant notBefore, Instant notAfter) {
        try {
            Document document = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .newDocument();
            Element root = declared(document, SMD, "smd", "signedMark");
            document.appendChild(root);
            add(root, "id", smdId);
            Element issuer = add(root, "issuerInfo", "");
            issuer.setAttributeNS(null, "issuerID", "65535");
            add(issuer, "org", "Launchgate test validator");
            add(issuer, "email", "validator@clearinghouse.example");
            add(root, "notBefore", notBefore.toString());
            add(root, "notAfter", notAfter.toString());
            Element mark = declared(document, MARK, "mark", "mark");
            root.appendChild(mark);
            addTrademark(mark, smdId, markName, labels, notBefore);
            sign(document, root);

            ByteArrayOutputStream xml = new ByteArrayOutputStream();
            xml.writeBytes("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".getBytes(UTF_8));
            Canonicalizer.getInstance(EXCLUSIVE).canonicalizeSubtree(root, xml);
            return xml.toByteArray();
        } catch (ParserConfigurationException | XMLSecurityException e) {
            throw new IllegalStateException("cannot sign mark " + smdId, e);
        }
    }

    private static void addTrademark(Element mark, String id, String name, List<String> labels, Instant registered) {
        Element trademark = add(mark, "trademark", "");
        add(trademark, "id", id);
        add(trademark, "markName", name);
        Element holder = add(trademark, "holder", "");
        holder.setAttributeNS(null, "entitlement", "owner");
        add(holder, "org", name + " Ltd");
        Element address = add(holder, "addr", "");
        add(address, "street", "1 Example Street");
        add(address, "city", "Exampleton");
        add(address, "cc", "GB");
        add(trademark, "jurisdiction", "GB");
        add(trademark, "class", "35");
        labels.forEach(label -> add(trademark, "label", label));
        add(trademark, "goodsAndServices", "Goods and services for testing");
        add(trademark, "regNum", "TM-" + id);
        add(trademark, "regDate", registered.toString());
    }

    private void sign(Document document, Element root) throws XMLSecurityException {
        XMLSignature signature = new XMLSignature(document, "", XMLSignature.ALGO_ID_SIGNATURE_RSA_SHA256, EXCLUSIVE);
        root.appendChild(signature.getElement());
        String markId = "_" + UUID.randomUUID();
        root.setAttributeNS(null, "id", markId);
        root.setIdAttributeNS(null, "id", true);
        signature.addDocument(
                "#" + markId, transforms(document, Transforms.TRANSFORM_ENVELOPED_SIGNATURE, EXCLUSIVE), SHA256);
        String keyId = "_" + UUID.randomUUID();
        signature.addKeyInfo(validator.chain().get(0));
        signature.getKeyInfo().setId(keyId);
        signature.addDocument("#" + keyId, transforms(document, EXCLUSIVE), SHA256);
        signature.sign(validator.key());
    }

    private static Transforms transforms(Document document, String... algorithms) throws XMLSecurityException {
        Transforms transforms = new Transforms(document);
        for (String algorithm : algorithms) {
            transforms.addTransform(algorithm);
        }
        return transforms;
    }

    private static Element declared(Document document, String namespace, String prefix, String name) {
        Element element = document.createElementNS(namespace, prefix + ":" + name);
        element.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:" + prefix, namespace);
        return element;
    }

    /** Adds a child in its parent's namespace. */
    private static Element add(Element parent, String name, String text) {
        Element child =
                parent.getOwnerDocument().createElementNS(parent.getNamespaceURI(), parent.getPrefix() + ":" + name);
        child.setTextContent(text);
        parent.appendChild(child);
        return child;
    }
}
