package org.launchgate.tmch;

import java.time.Instant;
import java.util.List;

/**
 * What a verified SMD says.
 *
 * @param validator the id of the validator whose CA vouches for it
 * @param labels in lower case
 * @param markXml the signed {@code mark:mark} element, standalone
 * @param certificate the TMV certificate's DER, in base64
 */
public record SignedMark(
        String id,
        String validator,
        List<String> labels,
        Instant notBefore,
        Instant notAfter,
        String markXml,
        String certificate) {}
