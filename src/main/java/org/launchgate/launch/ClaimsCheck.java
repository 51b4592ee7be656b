package org.launchgate.launch;

import java.util.ArrayList;
import java.util.List;
import org.launchgate.backend.Call;
import org.launchgate.canonical.Answer;
import org.launchgate.canonical.Outcome;
import org.launchgate.canonical.PhaseLabel;
import org.launchgate.canonical.PhaseRef;
import org.launchgate.canonical.Request;
import org.launchgate.config.Phase;
import org.launchgate.epp.Refusal;
import org.launchgate.epp.ResultCode;
import org.launchgate.names.DomainName;
import org.launchgate.tmch.Claim;
import org.launchgate.tmch.Validators;
import org.launchgate.zone.Timeline;
import org.launchgate.zone.Zones;

/** Tells which names have trademark claims. It needs neither the store nor the registry. */
public final class ClaimsCheck {
    private final Zones zones;
    private final Validators validators;

    public ClaimsCheck(Zones zones, Validators validators) {
        this.zones = zones;
        this.validators = validators;
    }

    public Outcome check(Call call, Request.ClaimsCheck request) {
        if (!validators.hasDnl()) {
            throw Refusal.NO_DNL.because();
        }
        PhaseRef named = request.phase();
        PhaseLabel mirrored = null;
        List<Answer.ClaimedName> answers = new ArrayList<>();
        for (String typed : call.command().names()) {
            DomainName name = DomainName.of(typed);
            Timeline timeline = zones.require(name).timeline();
            boolean told = true;
            if (!request.anyPhase()) {
                Phase phase = timeline.active(named, call.now());
                mirrored = named == null ? null : named.mirror(PhaseLabel.of(phase));
                told = timeline.asksForNotices(phase, call.now());
            }
            List<Answer.ClaimKey> keys = new ArrayList<>(1);
            if (told) {
                claims(validators, name, call)
                        .forEach(claim -> keys.add(new Answer.ClaimKey(claim.validator(), claim.key())));
            }
            answers.add(new Answer.ClaimedName(typed, keys));
        }
        return Outcome.of(call.answer(ResultCode.OK), new Answer.Claims(mirrored, answers));
    }

    /** The claims that this registrar is told of, and owes notices for. */
    static List<Claim> claims(Validators validators, DomainName name, Call call) {
        List<Claim> claims = validators.claims(name.label(), call.now());
        return call.drafts() && claims.size() > 1 ? claims.subList(0, 1) : claims;
    }
}
