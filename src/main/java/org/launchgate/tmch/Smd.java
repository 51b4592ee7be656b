package org.launchgate.tmch;

import java.time.Instant;
import java.util.List;

/** The content of an SMD whose signature verifies. Whether its signer is to be trusted is still open. */
record Smd(String id, List<String> labels, Instant notBefore, Instant notAfter, String markXml, Signer signer) {

    SignedMark vouchedBy(String validator) {
        return new SignedMark(id, validator, labels, notBefore, notAfter, markXml, signer.base64());
    }
}
