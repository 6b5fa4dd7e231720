package dev.laydown.app.cli;

import dev.laydown.app.service.ExitCode;
import dev.laydown.app.service.Service;
import dev.laydown.workbook.layout.Release;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** Parses a command line and runs it. */
@Command(
        name = "laydown",
        mixinStandardHelpOptions = true,
        customSynopsis = "java -jar laydown.jar [COMMAND] [OPTIONS] FILE...",
        description = {
            "Plans what to order and when for a site with a small stock yard, and writes the plan into the workbook.",
            "With a file and no command it plans. With nothing it opens the window."
        },
        footer = "%nFor a command's options: java -jar laydown.jar plan --help",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:internal fault",
            "2:wrong usage",
            "3:problems in the workbook, schedule or bill (file untouched)",
            "4:planned with a shortage",
            "5:could not save (file untouched)"
        })
public final class Cli {
    private Cli() {}

    /** {@code window} shows the files in a window until it is closed, and returns false if there is no display. */
    public static int run(String[] args, PrintWriter out, PrintWriter err, Predicate<List<Path>> window) {
        boolean aboutAll = args.length == 0
                || List.of("help", "-h", "--help", "-V", "--version").contains(args[0]);
        List<Subcommand> all = List.of(
                new PlanCommand(),
                new CheckCommand(),
                new ImportCommand(),
                new ExportCommand(),
                new TemplateCommand(),
                new WatchCommand(),
                new WindowCommand(window));
        Optional<Subcommand> named = all.stream()
                .filter(command -> !aboutAll
                        && command.getClass()
                                .getAnnotation(Command.class)
                                .name()
                                .equals(args[0]))
                .findFirst();
        CommandLine cli = new CommandLine(new Cli());
        // Picocli is slow to inspect a command, so it is given only those that it needs.
        if (aboutAll) {
            all.forEach(cli::addSubcommand);
            cli.addSubcommand(new CommandLine.HelpCommand());
        } else {
            cli.addSubcommand(named.orElse(all.get(0)));
        }
        cli.setOut(out)
                .setErr(err)
                .registerConverter(Path.class, Cli::path)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, unused) -> misused(problem, err))
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    Service.fault(fault)
                            .notes()
                            .forEach(note -> err.println("Laydown met a fault of its own. " + note));
                    return ExitCode.FAULT;
                });
        cli.getCommandSpec().version(Release.NAME);
        cli.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(Release.NAME));
        int code = cli.execute(
                args.length > 0 && (aboutAll || named.isPresent())
                        ? args
                        : Stream.concat(Stream.of(args.length == 0 ? "--help" : "plan"), Arrays.stream(args))
                                .toArray(String[]::new));
        out.flush();
        err.flush();
        return code;
    }

    private static Path path(String typed) {
        try {
            return Path.of(typed);
        } catch (InvalidPathException e) {
            throw new CommandLine.TypeConversionException("this system cannot spell the name " + typed
                    + ". On Linux, start Laydown with laydown.sh, or set LC_ALL=C.UTF-8.");
        }
    }

    private static int misused(ParameterException problem, PrintWriter err) {
        err.println(problem.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(problem, err);
        CommandLine command = problem.getCommandLine();
        err.println("For help: java -jar laydown.jar "
                + (command.getParent() == null ? "" : command.getCommandName() + " ") + "--help");
        return ExitCode.USAGE;
    }
}
