package org.launchgate.tmch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.ByteArrayOutputStream;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.logging.Level;
import javax.xml.validation.Schema;
import org.apache.xml.security.Init;
import org.apache.xml.security.c14n.Canonicalizer;
import org.apache.xml.security.exceptions.XMLSecurityException;
import org.apache.xml.security.signature.XMLSignature;
import org.w3c.dom.Element;

/** The rules for a signed mark whose answer never changes: its form and its signature. Good results are cached. */
final class SmdReader {
    private static final long CACHED_CHARACTERS = 8 << 20;
    private static final int ENTRY_OVERHEAD = 512;

    /** Santuario would print each bad signature, which the verdict already reports. Held so that the level is kept. */
    private static final java.util.logging.Logger SANTUARIO_LOG =
            java.util.logging.Logger.getLogger("org.apache.xml.security");

    static {
        SANTUARIO_LOG.setLevel(Level.SEVERE);
    }

    private final Schema schema;

    /** A pool rather than a ThreadLocal, which would keep each reload's schema alive in long-lived threads. */
    private final Queue<SmdParser> idleParsers = new ConcurrentLinkedQueue<>();

    /** By a digest of the whole SMD, never by id: a forgery can carry the id of a good one. */
    private final Cache<String, Smd> verified = Caffeine.newBuilder()
            .maximumWeight(CACHED_CHARACTERS)
            .<String, Smd>weigher((digest, smd) -> ENTRY_OVERHEAD
                    + 2 * smd.markXml().length()
                    + smd.signer().base64().length())
            .executor(Runnable::run)
            .build();

    private final Cache<String, Signer> signers =
            Caffeine.newBuilder().maximumSize(128).executor(Runnable::run).build();

    SmdReader(Schema schema) {
        this.schema = schema;
    }

    Smd read(byte[] xml) throws BadSmdException {
        if (xml.length > SmdParser.LARGEST_SMD) {
            throw BadSmdException.undecodable("the signed mark is larger than " + SmdParser.LARGEST_SMD + " bytes");
        }
        String digest = Sha256.hex(xml);
        Smd smd = verified.getIfPresent(digest);
        if (smd == null) {
            smd = verify(parse(xml));
            verified.put(digest, smd);
        }
        return smd;
    }

    Signer signer(String base64) throws BadSmdException {
        Signer signer = signers.getIfPresent(base64);
        if (signer == null) {
            signer = Signer.parse(base64);
            signers.put(base64, signer);
        }
        return signer;
    }

    private Element parse(byte[] xml) throws BadSmdException {
        SmdParser idle = idleParsers.poll();
        SmdParser parser = idle == null ? new SmdParser(schema) : idle;
        try {
            return parser.parse(xml);
        } finally {
            if (!parser.wornOut()) {
                idleParsers.add(parser);
            }
        }
    }

    private Smd verify(Element root) throws BadSmdException {
        Element signature = Dom.only(root, Dom.DSIG, "Signature");
        SignatureProfile.enforce(root, signature);
        Signer signer = signer(certificateIn(signature));
        Element mark = Dom.only(root, Dom.MARK, "mark");
        ByteArrayOutputStream markXml = new ByteArrayOutputStream();
        try {
            if (!Init.isInitialized()) {
                Init.init();
            }
            if (!new XMLSignature(signature, "", true)
                    .checkSignatureValue(signer.certificate().getPublicKey())) {
                throw BadSmdException.rejected("the signature of the signed mark does not verify");
            }
            // The exclusive form stands alone, and leaves out the namespace declarations that nobody signed.
            Canonicalizer.getInstance(Canonicalizer.ALGO_ID_C14N_EXCL_OMIT_COMMENTS)
                    .canonicalizeSubtree(mark, markXml);
        } catch (XMLSecurityException | RuntimeException e) {
            throw BadSmdException.rejected("the signature of the signed mark does not verify: " + Text.cause(e));
        }
        return new Smd(
                text(Dom.only(root, Dom.SMD, "id")),
                labels(mark),
                time(Dom.only(root, Dom.SMD, "notBefore")),
                time(Dom.only(root, Dom.SMD, "notAfter")),
                markXml.toString(UTF_8),
                signer);
    }

    /** The signer's comes first; any others are its chain, and only the configured CA is trusted for that. */
    private static String certificateIn(Element signature) throws BadSmdException {
        return Dom.children(Dom.only(signature, Dom.DSIG, "KeyInfo"), Dom.DSIG, "X509Data").stream()
                .flatMap(data -> Dom.children(data, Dom.DSIG, "X509Certificate").stream())
                .findFirst()
                .orElseThrow(() -> BadSmdException.rejected("the signature holds no TMV certificate"))
                .getTextContent();
    }

    private static List<String> labels(Element mark) {
        return Dom.children(mark).stream()
                .flatMap(right -> Dom.children(right, Dom.MARK, "label").stream())
                .map(label -> text(label).toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }

    /** A time without an offset is UTC, as every time in RFC 7848 is. */
    private static Instant time(Element element) throws BadSmdException {
        try {
            TemporalAccessor time =
                    DateTimeFormatter.ISO_DATE_TIME.parseBest(text(element), Instant::from, LocalDateTime::from);
            return time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(time);
        } catch (DateTimeException e) {
            throw BadSmdException.undecodable("the signed mark's " + element.getLocalName() + " is not a usable time");
        }
    }

    private static String text(Element element) {
        return element.getTextContent().trim();
    }
}
