package org.rastrum.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import org.rastrum.cli.demo.DemoCommand;
import org.rastrum.cli.failure.Failures;
import org.rastrum.cli.option.Values;
import org.rastrum.cli.render.RenderCommand;
import org.rastrum.cli.start.ClassArchive;
import org.rastrum.cli.start.Preload;
import org.rastrum.cli.start.ShortRun;
import org.rastrum.cli.view.ViewCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;

/** The {@code rastrum} command. */
@Command(
        name = "rastrum",
        description = "A software GPU for the JVM.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        synopsisSubcommandLabel = "COMMAND",
        abbreviateSynopsis = true,
        sortOptions = false,
        usageHelpWidth = 100)
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(RenderCommand.class, ViewCommand.class, DemoCommand.class);

    private Main() {}

    /** Runs a command, and exits with 0 if it is done, 1 if it failed, and 2 for bad usage. */
    public static void main(String[] arguments) {
        prepareLibraries();
        if (!ShortRun.isActive()) {
            VectorModule.load();
        } else if (arguments.length > 0 && arguments[0].equals("render")) {
            Preload.start();
        }
        // The charset that the arguments were decoded from, so that a file's name is printed as it was typed.
        Charset charset = Charset.forName(System.getProperty("native.encoding"));
        int status =
                run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), arguments);
        if (status != ShortRun.START_AGAIN) {
            ClassArchive.renewIfUnused(Rehearsal.class.getName());
        }
        System.exit(status);
    }

    static void prepareLibraries() {
        // Java 24 and later warn of JOML's use of Unsafe, which serves only its methods for buffers.
        System.setProperty("joml.nounsafe", "true");
        // picocli would otherwise load classes for these at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Main());
        // Reading a command's annotations is much of the start-up time, so only the one that is named is added.
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
        Values.registerConverters(line);
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((failure, unused) -> reportUsage(failure, err))
                .setExecutionExceptionHandler((failure, command, unused) -> Failures.report(null, failure, err));
        try {
            if (arguments.length == 0) {
                line.usage(err);
                return ExitCode.USAGE;
            }
            return line.execute(arguments);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError e) {
            return Failures.report(null, e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int reportUsage(ParameterException failure, PrintWriter err) {
        String command = failure.getCommandLine().getCommandSpec().qualifiedName();
        Failures.print(failure.getMessage() + " (see '" + command + " --help')", err);
        return ExitCode.USAGE;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"rastrum " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
