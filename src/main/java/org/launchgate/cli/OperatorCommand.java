package org.launchgate.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.launchgate.admin.PlainText;
import org.launchgate.config.ConfigException;
import org.launchgate.store.StoreException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** What the operator commands share: where they print, and how a failure becomes an exit code. */
abstract class OperatorCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it
    private CommandSpec spec;

    abstract void run();

    @Override
    public final Integer call() {
        try {
            refuseOptionsOfParent();
            run();
            if (out().checkError()) {
                return fail(CommandFailure.REFUSED, "the output could not be written");
            }
            return 0;
        } catch (CommandFailure e) {
            return fail(e.exitCode(), e.getMessage());
        } catch (ConfigException e) {
            return fail(CommandFailure.BAD_INPUT, e.getMessage());
        } catch (StoreException e) {
            return fail(CommandFailure.REFUSED, "the store does not answer: " + e.getMessage());
        }
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    void say(String line) {
        out().println(PlainText.line(line));
    }

    /** A filter typed before the subcommand would be ignored, and the command would act on more than was meant. */
    private void refuseOptionsOfParent() {
        CommandSpec parent = spec.parent();
        if (parent != null && parent.userObject() instanceof OperatorCommand) {
            for (OptionSpec option : parent.commandLine().getParseResult().matchedOptions()) {
                if (option.scopeType() != ScopeType.INHERIT) {
                    throw new CommandFailure(
                            CommandFailure.BAD_INPUT, option.longestName() + " cannot stand before " + spec.name());
                }
            }
        }
    }

    private int fail(int exitCode, @Nullable String message) {
        out().flush();
        String.valueOf(message).lines().map(PlainText::line).forEach(err()::println);
        err().flush();
        return exitCode;
    }
}
