package org.launchgate.link;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargeFramesTest {
    private static final int MB = 1 << 20;

    private final LargeFrames.Budget budget = new LargeFrames.Budget(8 * MB);

    private LargeFrames connection(String holder) {
        return new LargeFrames(budget, () -> holder);
    }

    @Test
    void aHolderGetsAQuarterUntilItsFramesAreAnsweredOrItsConnectionCloses() {
        LargeFrames first = connection("alpha");
        LargeFrames second = connection("alpha");
        assertThat(first.admit(MB) && second.admit(MB)).isTrue();
        assertThat(first.admit((32 << 10) + 1)).isFalse();
        assertThat(first.admit(32 << 10)).isTrue();
        assertThat(connection("beta").admit(MB)).isTrue();

        first.answered(100);
        assertThat(first.admit(MB)).isFalse();
        first.answered(MB);
        assertThat(first.admit(MB)).isTrue();

        second.close();
        assertThat(second.admit(MB)).isFalse();
        assertThat(first.admit(MB)).isTrue();
    }

    @Test
    void allHoldersTogetherKeepWithinTheTotalButALoneFrameAlwaysFits() {
        LargeFrames lone = connection("alpha");
        assertThat(lone.admit(20 * MB)).isTrue();
        assertThat(connection("beta").admit(MB)).isFalse();
        lone.close();

        assertThat(IntStream.range(0, 20).filter(i -> connection("holder" + i).admit(MB)))
                .hasSize(8);
    }
}
