package org.launchgate.sandbox.registry;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.launchgate.names.RegistrarId;

/** The rules of a session (RFC 5730). Hands each command to the desk for its object, one command at a time. */
final class FrontDesk {
    private static final Set<String> OBJECT_VERBS =
            Set.of("check", "info", "create", "update", "delete", "renew", "transfer");

    private final Books books;
    private final Voice voice;
    private final Housekeeping housekeeping;
    private final DomainDesk domains;
    private final HostDesk hosts;
    private final ContactDesk contacts;

    FrontDesk(Books books, Voice voice) {
        this.books = books;
        this.voice = voice;
        housekeeping = new Housekeeping(books, voice);
        domains = new DomainDesk(books, voice);
        hosts = new HostDesk(books, voice);
        contacts = new ContactDesk(books, voice);
    }

    Result serve(Incoming incoming, Caller caller) {
        ParsedElement command = incoming.command();
        if (command == null) {
            return Result.of(2001, "Not an EPP command");
        }
        synchronized (books) {
            housekeeping.catchUp();
            try {
                return dispatch(command, caller);
            } catch (Rejection rejection) {
                return Result.of(rejection.code, rejection.reason);
            }
        }
    }

    private Result dispatch(ParsedElement command, Caller caller) {
        ParsedElement action = command.children().get(0);
        String verb = action.name();
        command.allowOnly(verb, "extension", "clTRID");
        boolean loggedIn = !caller.registrar.isEmpty();
        Rejection.unless(loggedIn != verb.equals("login"), 2002, loggedIn ? "Already logged in" : "Log in first");
        List<ParsedElement> extensions = extensions(command, verb, caller);
        return switch (verb) {
            case "login" -> login(action, caller);
            case "logout" -> Result.of(1500);
            case "poll" -> books.mailboxes.poll(action, caller.registrar);
            default -> onObject(action, extensions, caller.registrar);
        };
    }

    private Result onObject(ParsedElement action, List<ParsedElement> extensions, String registrar) {
        Rejection.unless(OBJECT_VERBS.contains(action.name()), 2000, "Unknown command");
        Rejection.unless(action.children().size() == 1, 2001, "A command names one object");
        ParsedElement object = action.children().get(0);
        Rejection.unless(object.name().equals(action.name()), 2001, object.name() + " inside " + action.name());
        return switch (voice.objectIn(object.namespace())) {
            case "domain" -> domains.serve(action, object, extensions, registrar);
            case "host" -> hosts.serve(object, registrar);
            case "contact" -> contacts.serve(object, registrar);
            default -> throw new Rejection(2307, "Not served here: " + object.namespace());
        };
    }

    private List<ParsedElement> extensions(ParsedElement command, String verb, Caller caller) {
        var known = new ArrayList<ParsedElement>();
        for (ParsedElement wrapper : command.all("extension")) {
            Rejection.unless(!wrapper.children().isEmpty(), 2001, "An empty extension");
            for (ParsedElement extension : wrapper.children()) {
                String uri = extension.namespace();
                if (accepts(uri)) {
                    Rejection.unless(caller.declared.contains(uri), 2103, "Not declared at login: " + uri);
                    Rejection.unless(extension.name().equals(verb), 2103, uri + " does not extend " + verb + " so");
                    known.add(extension);
                }
            }
        }
        return known;
    }

    /** False for an extension to ignore; throws for one to refuse. */
    private boolean accepts(String uri) {
        boolean offered = voice.extensionUris().contains(uri);
        Rejection.unless(offered || voice.has(Quirk.IGNORES_UNKNOWN_EXTENSIONS), 2103, "Unknown extension " + uri);
        return offered;
    }

    private Result login(ParsedElement login, Caller caller) {
        login.allowOnly("clID", "pw", "newPW", "options", "svcs");
        String registrar = new RegistrarId(login.required("clID")).value();
        Rejection.unless(login.required("pw").equals(books.passwords.get(registrar)), 2200, "Wrong id or password");
        Rejection.unless(login.required("options/version").equals("1.0"), 2100, "Only version 1.0");
        Rejection.unless(login.required("options/lang").equals("en"), 2102, "Only English");
        List<String> objects = login.texts("svcs/objURI");
        List<String> declared = login.texts("svcs/svcExtension/extURI");
        Rejection.unless(!objects.isEmpty(), 2001, "No objURI");
        Rejection.unless(voice.objectUris().containsAll(objects), 2307, "An unknown objURI");
        Rejection.unless(login.all("svcs/svcExtension").isEmpty() == declared.isEmpty(), 2001, "An empty svcExtension");
        caller.declared = declared.stream().filter(this::accepts).toList();
        caller.registrar = registrar;
        login.optional("newPW").ifPresent(password -> books.passwords.put(registrar, password));
        books.logins.add(new RegistryLogin(registrar, caller.certificate, declared));
        return Result.of(1000);
    }
}
