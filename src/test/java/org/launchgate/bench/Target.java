package org.launchgate.bench;

/** What a measurement is held to, against its yardstick. */
sealed interface Target {
    double ratio(Sample measured, Sample yardstick);

    boolean metBy(double ratio);

    String describe();

    record CpuAtMost(double times) implements Target {
        @Override
        public double ratio(Sample measured, Sample yardstick) {
            return measured.cpuMicros() / yardstick.cpuMicros();
        }

        @Override
        public boolean metBy(double ratio) {
            return ratio <= times;
        }

        @Override
        public String describe() {
            return "CPU at most " + times + " x";
        }
    }

    record RateAtLeast(int oneIn) implements Target {
        @Override
        public double ratio(Sample measured, Sample yardstick) {
            return measured.perSecond() / yardstick.perSecond();
        }

        @Override
        public boolean metBy(double ratio) {
            return ratio * oneIn >= 1;
        }

        @Override
        public String describe() {
            return "rate at least " + 1.0 / oneIn + " x (1/" + oneIn + ")";
        }
    }
}
