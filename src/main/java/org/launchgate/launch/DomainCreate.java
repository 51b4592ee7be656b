package org.launchgate.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.launchgate.availability.Occupancy;
import org.launchgate.availability.Variants;
import org.launchgate.backend.Call;
import org.launchgate.canonical.Outcome;
import org.launchgate.canonical.PhaseLabel;
import org.launchgate.canonical.Request;
import org.launchgate.config.Phase;
import org.launchgate.epp.DomainDraft;
import org.launchgate.epp.Refusal;
import org.launchgate.outbox.Workshop;
import org.launchgate.store.Evidence;
import org.launchgate.store.LockKey;
import org.launchgate.store.ObjectRef;
import org.launchgate.store.Registration;
import org.launchgate.store.ZonedName;
import org.launchgate.tmch.Validators;
import org.launchgate.zone.Zone;

/** A create in a zone: finds its phase, checks its evidence, then registers the name or takes an application. */
public final class DomainCreate {
    private final Workshop shop;
    private final Validators validators;
    private final Variants variants;
    private final Registering registering;
    private final ApplicationCreate applications;

    public DomainCreate(
            Workshop shop,
            Validators validators,
            Variants variants,
            Registering registering,
            ApplicationCreate applications) {
        this.shop = shop;
        this.validators = validators;
        this.variants = variants;
        this.registering = registering;
        this.applications = applications;
    }

    public Outcome create(Call call, Request.Create request) {
        Zone zone = shop.zones().require(call.name());
        zone.requireRegistrable(call.name());
        Phase phase = zone.timeline().active(request.phase(), call.now());
        requireForm(call, request, phase);
        Evidence evidence = Proofs.examine(validators, zone, phase, call, request);

        PhaseLabel label = PhaseLabel.of(phase);
        Registration launch = new Registration(label, ApplicationView.mirror(request.phase(), label), evidence, null);
        ZonedName name = zone.place(call.name());
        boolean atOnce = phase.mode() == Phase.Mode.REGISTRATION && !evidence.needsReview();
        List<LockKey> locks = new ArrayList<>(List.of(name.lock()));
        if (!atOnce) {
            ObjectRef.in(DomainDraft.read(call.command().domain())).forEach(object -> locks.add(object.lock(true)));
        }
        return shop.store().locked(locks, () -> {
            requireFree(call, name, phase);
            variants.requireAllowed(zone, name.name(), call.registrar(), call.registry());
            if (!atOnce) {
                return applications.create(call, name, launch, phase.mode() != Phase.Mode.APPLICATION);
            }
            boolean hasLaunchData =
                    call.dialect() != null || !evidence.reports().isEmpty();
            return Outcome.of(registering.register(call, zone, hasLaunchData ? launch : null));
        });
    }

    private void requireFree(Call call, ZonedName name, Phase phase) {
        Supplier<Occupancy> look = () -> shop.store().read(tables -> Occupancy.of(tables, name));
        Occupancy occupancy = look.get();
        boolean unsettled = false;
        if (occupancy.hasWork()) {
            unsettled = shop.outbox().settle(name, call).stream()
                    .anyMatch(work -> work.name().equals(name));
            occupancy = look.get();
        }
        if (unsettled || occupancy.blocks(phase)) {
            throw Refusal.BLOCKED.because(name);
        }
    }

    private static void requireForm(Call call, Request.Create request, Phase phase) {
        boolean application = phase.mode() == Phase.Mode.APPLICATION;
        if (call.dialect() == null && (application || !phase.marks().isEmpty())) {
            throw Refusal.EXTENSION_REQUIRED.because(phase.id());
        }
        if (request.type() != null && request.type().equals("application") != application) {
            throw Refusal.WRONG_TYPE.because(phase.id(), request.type());
        }
    }
}
