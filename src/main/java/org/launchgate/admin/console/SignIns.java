package org.launchgate.admin.console;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.launchgate.config.Secret;
import org.launchgate.core.Running;

/** Who is signed in to this gateway's console. */
final class SignIns {
    static final Duration LIFE = Duration.ofHours(8);
    private static final int MOST = 1000;

    /**
     * @param token the admin token that it was opened with
     * @param notice what the next page has to tell
     */
    record SignIn(String id, Secret csrf, Secret token, Instant expires, AtomicReference<@Nullable String> notice) {}

    private final SecureRandom random = new SecureRandom();
    private final Cache<String, SignIn> open =
            Caffeine.newBuilder().maximumSize(MOST).executor(Runnable::run).build();
    private final Running running;

    SignIns(Running running) {
        this.running = running;
    }

    /** Empty if that is not the admin token. */
    Optional<SignIn> open(String typed) {
        Secret token = token();
        if (!token.matches(typed)) {
            return Optional.empty();
        }
        SignIn signIn =
                new SignIn(unguessable(), new Secret(unguessable()), token, now().plus(LIFE), new AtomicReference<>());
        open.put(signIn.id(), signIn);
        return Optional.of(signIn);
    }

    Optional<SignIn> find(@Nullable String id) {
        Secret token = token();
        Instant now = now();
        open.asMap().values().removeIf(signIn -> !signIn.token().equals(token) || !now.isBefore(signIn.expires()));
        return id == null ? Optional.empty() : Optional.ofNullable(open.getIfPresent(id));
    }

    void close(SignIn signIn) {
        open.invalidate(signIn.id());
    }

    private Secret token() {
        return running.core().settings().admin().token();
    }

    private Instant now() {
        return running.core().shop().clocks().realNow();
    }

    private String unguessable() {
        byte[] bytes = new byte[32];
        random.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
