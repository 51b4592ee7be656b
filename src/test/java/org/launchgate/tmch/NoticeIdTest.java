package org.launchgate.tmch;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoticeIdTest {
    private static final Instant EXPIRY = Instant.ofEpochSecond(1281949200);
    private static final String ID = "370d0b7c9223372036854775807";

    @Test
    void theChecksumIsThatOfRfc9361sExample() {
        assertThat(NoticeId.of("example-one", EXPIRY, "9223372036854775807")).isEqualTo(ID);
        assertThat(NoticeId.matches(ID, "example-one", EXPIRY)).isTrue();
        assertThat(NoticeId.matches(ID.toUpperCase(Locale.ROOT), "example-one", EXPIRY.plusMillis(999)))
                .isTrue();
    }

    @Test
    void anIdIsTiedToItsLabelExpiryAndNumberAsWritten() {
        assertThat(NoticeId.matches(ID, "example-two", EXPIRY)).isFalse();
        assertThat(NoticeId.matches(ID, "example-one", EXPIRY.plusSeconds(1))).isFalse();
        String padded = NoticeId.of("fish", EXPIRY, "007");
        assertThat(NoticeId.matches(padded, "fish", EXPIRY)).isTrue();
        assertThat(NoticeId.matches(padded.substring(0, 8) + "7", "fish", EXPIRY))
                .isFalse();
    }

    @Test
    void aChecksumKeepsItsLeadingZeros() {
        assertThat(IntStream.range(0, 200).mapToObj(number -> NoticeId.of("fish", EXPIRY, String.valueOf(number))))
                .anyMatch(id -> id.startsWith("0"))
                .allMatch(id -> NoticeId.matches(id, "fish", EXPIRY));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "370d0b7c", "370d0b7g1", ID + "0", "370d0b7c-1", "370d0b7c1\n", "370d0b7c\u0661"})
    void otherFormsAreMalformed(String id) {
        assertThat(NoticeId.wellFormed(id)).isFalse();
        assertThat(NoticeId.matches(id, "example-one", EXPIRY)).isFalse();
    }
}
