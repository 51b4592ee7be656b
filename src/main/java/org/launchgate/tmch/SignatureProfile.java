package org.launchgate.tmch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import javax.xml.crypto.dsig.CanonicalizationMethod;
import javax.xml.crypto.dsig.DigestMethod;
import javax.xml.crypto.dsig.SignatureMethod;
import javax.xml.crypto.dsig.Transform;
import org.w3c.dom.Element;

/**
 * The narrow form of XML signature that an SMD may have. XML-DSig at large can sign something other than what is read,
 * fetch URLs and run stylesheets; this is checked first, so that Santuario is never asked to.
 */
final class SignatureProfile {
    private static final Set<String> SIGNATURES = Set.of(
            SignatureMethod.RSA_SHA256,
            SignatureMethod.RSA_SHA384,
            SignatureMethod.RSA_SHA512,
            SignatureMethod.ECDSA_SHA256,
            SignatureMethod.ECDSA_SHA384,
            SignatureMethod.ECDSA_SHA512);
    private static final Set<String> DIGESTS = Set.of(DigestMethod.SHA256, DigestMethod.SHA384, DigestMethod.SHA512);
    private static final Set<String> CANONICAL_FORMS = Set.of(
            CanonicalizationMethod.EXCLUSIVE,
            CanonicalizationMethod.EXCLUSIVE_WITH_COMMENTS,
            CanonicalizationMethod.INCLUSIVE,
            CanonicalizationMethod.INCLUSIVE_WITH_COMMENTS);

    private SignatureProfile() {}

    /** Checks the form, and marks the only two attributes that a reference can resolve to. */
    static void enforce(Element root, Element signature) throws BadSmdException {
        Element signedInfo = Dom.only(signature, Dom.DSIG, "SignedInfo");
        Element keyInfo = Dom.only(signature, Dom.DSIG, "KeyInfo");
        // The signature is the one place that is not itself signed, so it is where a forger would hide things.
        if (Dom.children(signature).size() != 3
                || signature.getElementsByTagNameNS(Dom.SMD, "*").getLength() > 0
                || signature.getElementsByTagNameNS(Dom.MARK, "*").getLength() > 0
                || signature.getElementsByTagNameNS(Dom.DSIG, "Signature").getLength() > 0) {
            throw BadSmdException.rejected("the signature holds more than SignedInfo, SignatureValue and a key");
        }
        requireAlgorithm(Dom.only(signedInfo, Dom.DSIG, "CanonicalizationMethod"), CANONICAL_FORMS);
        requireAlgorithm(Dom.only(signedInfo, Dom.DSIG, "SignatureMethod"), SIGNATURES);

        String rootUri = "#" + root.getAttribute("id");
        String keyUri = "#" + keyInfo.getAttribute("Id");
        if (rootUri.equals(keyUri)) {
            throw BadSmdException.rejected("the signed mark and its KeyInfo have the same id");
        }
        Set<Element> covered = new HashSet<>();
        for (Element reference : Dom.children(signedInfo, Dom.DSIG, "Reference")) {
            String uri = reference.getAttribute("URI");
            boolean toRoot = reference.hasAttribute("URI") && (uri.isEmpty() || uri.equals(rootUri));
            if (!toRoot && !(keyInfo.hasAttribute("Id") && uri.equals(keyUri))) {
                throw BadSmdException.rejected(
                        "the signature refers to something other than the signed mark and its KeyInfo");
            }
            if (!covered.add(toRoot ? root : keyInfo)) {
                throw BadSmdException.rejected("the signature refers to one element twice");
            }
            requireAlgorithm(Dom.only(reference, Dom.DSIG, "DigestMethod"), DIGESTS);
            requirePlainTransforms(reference);
        }
        if (!covered.contains(root)) {
            throw BadSmdException.rejected("the signature does not cover the signed mark");
        }
        root.setIdAttributeNS(null, "id", true);
        if (covered.contains(keyInfo)) {
            keyInfo.setIdAttributeNS(null, "Id", true);
        }
    }

    /** At most the enveloped transform, then at most one canonicalization. */
    private static void requirePlainTransforms(Element reference) throws BadSmdException {
        Deque<Element> transforms = new ArrayDeque<>();
        Dom.children(reference, Dom.DSIG, "Transforms").forEach(list -> transforms.addAll(Dom.children(list)));
        if (!transforms.isEmpty()
                && transforms.getFirst().getAttribute("Algorithm").equals(Transform.ENVELOPED)) {
            transforms.removeFirst();
        }
        for (Element transform : transforms) {
            requireAlgorithm(transform, CANONICAL_FORMS);
        }
        if (transforms.size() > 1) {
            throw BadSmdException.rejected("the signature has more transforms than are accepted");
        }
    }

    private static void requireAlgorithm(Element element, Set<String> accepted) throws BadSmdException {
        String algorithm = element.getAttribute("Algorithm");
        if (!accepted.contains(algorithm)) {
            throw BadSmdException.rejected(
                    "the signature's " + element.getLocalName() + " is not accepted: " + algorithm);
        }
    }
}
