package org.launchgate.launch;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.launchgate.backend.Call;
import org.launchgate.canonical.Notice;
import org.launchgate.config.ValidatorSettings;
import org.launchgate.epp.Refusal;
import org.launchgate.store.Evidence;
import org.launchgate.store.LordnRow;
import org.launchgate.tmch.Claim;
import org.launchgate.tmch.NoticeId;
import org.launchgate.tmch.Validators;
import org.launchgate.zone.Zone;

/** Checks the claims notices of one create. */
record Notices(Validators validators, Zone zone, Call call) {

    /** Returns what the claims report needs, if the name is to be in it. */
    Optional<Evidence.Report> check(List<Notice> notices, boolean verifiedMark) {
        notices.forEach(this::requireGood);
        if (!zone.timeline().asksForNotices(call.now()) || (verifiedMark && notices.isEmpty())) {
            return Optional.empty();
        }
        if (!verifiedMark) {
            for (Claim claim : ClaimsCheck.claims(validators, call.name(), call)) {
                if (notice(notices, claim).isEmpty() && !claim.recent(call.now())) {
                    throw Refusal.NOTICE_REQUIRED.because(call.name(), claim.validator());
                }
            }
        }
        return validators.claims(call.name().label(), call.now()).stream()
                .filter(claim -> claim.validator().equals(ValidatorSettings.TMCH))
                .findFirst()
                .flatMap(claim -> report(claim, notices));
    }

    private Optional<Evidence.Report> report(Claim claim, List<Notice> notices) {
        return notice(notices, claim)
                .map(notice -> new Evidence.Report(LordnRow.Kind.CLAIMS, notice.id(), notice.accepted()))
                .or(() -> Optional.of(new Evidence.Report(LordnRow.Kind.CLAIMS, LordnRow.RECENT_INSERTION, null))
                        .filter(report -> claim.recent(call.now())));
    }

    private static Optional<Notice> notice(List<Notice> notices, Claim claim) {
        return notices.stream()
                .filter(notice -> notice.validator().equals(claim.validator()))
                .findFirst();
    }

    private void requireGood(Notice notice) {
        if (!validators.knows(notice.validator())) {
            throw Refusal.UNKNOWN_VALIDATOR.because(notice.validator());
        }
        boolean tmch = notice.validator().equals(ValidatorSettings.TMCH);
        if (tmch && !NoticeId.wellFormed(notice.id())) {
            throw Refusal.BAD_NOTICE_ID.because(notice.id());
        }
        Instant now = call.now();
        if (now.isAfter(notice.notAfter())) {
            throw Refusal.NOTICE_REJECTED.because("it expired at " + notice.notAfter());
        }
        if (notice.accepted().isAfter(now)) {
            throw Refusal.NOTICE_REJECTED.because("its acceptance is in the future");
        }
        if (notice.accepted().isBefore(now.minus(zone.settings().noticeWindow()))) {
            throw Refusal.NOTICE_REJECTED.because("it was accepted too long ago");
        }
        if (tmch && !NoticeId.matches(notice.id(), call.name().label(), notice.notAfter())) {
            throw Refusal.NOTICE_REJECTED.because(
                    "its id is not for " + call.name().label() + " with that notAfter");
        }
    }
}
