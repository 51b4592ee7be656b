package org.launchgate.tmch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.security.MessageDigest;
import java.security.Signature;
import java.util.Base64;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.xml.security.c14n.Canonicalizer;
import org.launchgate.config.TlsSettings.Identity;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Signs an edited SMD again, whatever its SignedInfo says, so that only the edit can be why it is refused. */
final class Forger {
    private Forger() {}

    static byte[] sign(String xml, Identity signer) throws Exception {
        return sign(xml, signer, "SHA256withRSA", "SHA-256");
    }

    static byte[] sign(String xml, Identity signer, String signatureAlgorithm, String digestAlgorithm)
            throws Exception {
        Document document = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)));
        Element root = document.getDocumentElement();
        first(root, "X509Certificate")
                .setTextContent(base64(signer.chain().get(0).getEncoded()));
        Element signature = first(root, "Signature");
        Element keyInfo = first(root, "KeyInfo");
        byte[] signedKey = canonical(keyInfo);
        root.removeChild(signature);
        byte[] signedMark = canonical(root);
        root.appendChild(signature);

        Element signedInfo = first(root, "SignedInfo");
        for (Element reference : Dom.children(signedInfo, Dom.DSIG, "Reference")) {
            byte[] content =
                    reference.getAttribute("URI").equals("#" + keyInfo.getAttribute("Id")) ? signedKey : signedMark;
            first(reference, "DigestValue")
                    .setTextContent(
                            base64(MessageDigest.getInstance(digestAlgorithm).digest(content)));
        }
        Signature engine = Signature.getInstance(signatureAlgorithm);
        engine.initSign(signer.key());
        engine.update(canonical(signedInfo));
        first(root, "SignatureValue").setTextContent(base64(engine.sign()));
        return canonical(root);
    }

    /** The first match in the text, which must have one. */
    static String find(String xml, String pattern) {
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(xml)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }

    private static Element first(Element parent, String name) {
        return (Element) parent.getElementsByTagNameNS(Dom.DSIG, name).item(0);
    }

    private static byte[] canonical(Node node) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Canonicalizer.getInstance(Canonicalizer.ALGO_ID_C14N_EXCL_OMIT_COMMENTS).canonicalizeSubtree(node, bytes);
        return bytes.toByteArray();
    }

    private static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }
}
