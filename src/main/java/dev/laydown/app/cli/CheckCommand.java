package dev.laydown.app.cli;

import dev.laydown.app.service.Service;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Reports each workbook's problems, and writes nothing.")
final class CheckCommand extends FilesCommand {
    @Override
    public Integer call() {
        return forEach(Service::check);
    }
}
