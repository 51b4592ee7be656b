package org.launchgate.flow;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.camel.AsyncCallback;
import org.apache.camel.Consumer;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.Producer;
import org.apache.camel.support.DefaultAsyncProducer;
import org.apache.camel.support.DefaultComponent;
import org.apache.camel.support.DefaultEndpoint;

/** The {@code epp:} endpoints. Each is one step of a command's flow; {@code docs/routes.md} lists them. */
final class EppComponent extends DefaultComponent {
    private static final Map<String, Step> STEPS = new TreeMap<>();

    static {
        STEPS.putAll(SessionSteps.ALL);
        STEPS.putAll(DialectSteps.ALL);
        STEPS.putAll(CoreSteps.ALL);
        STEPS.putAll(RegistrySteps.ALL);
        STEPS.putAll(HttpSteps.ALL);
        STEPS.putAll(PolicySteps.ALL);
    }

    static Set<String> names() {
        return STEPS.keySet();
    }

    @Override
    protected Endpoint createEndpoint(String uri, String name, Map<String, Object> parameters) {
        Step step = name.equals("refuse") ? refuse(parameters) : STEPS.get(name);
        if (step == null) {
            throw new IllegalArgumentException(
                    "there is no step epp:" + name + "; there are refuse, " + String.join(", ", names()));
        }
        return new StepEndpoint(uri, this, step);
    }

    private Step refuse(Map<String, Object> parameters) {
        String code = getAndRemoveParameter(parameters, "code", String.class, "2306");
        String reason = getAndRemoveParameter(parameters, "reason", String.class, "refused by policy");
        return PolicySteps.refuse(code, reason);
    }

    private static final class StepEndpoint extends DefaultEndpoint {
        private final Step step;

        StepEndpoint(String uri, EppComponent component, Step step) {
            super(uri, component);
            this.step = step;
        }

        @Override
        public Producer createProducer() {
            return new DefaultAsyncProducer(this) {
                @Override
                public boolean process(Exchange exchange, AsyncCallback callback) {
                    return step.run(Transit.of(exchange), exchange, callback);
                }
            };
        }

        @Override
        public Consumer createConsumer(Processor processor) {
            throw new IllegalArgumentException("an epp: step cannot start a route");
        }
    }
}
