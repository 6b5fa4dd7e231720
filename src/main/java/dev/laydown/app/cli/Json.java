package dev.laydown.app.cli;

import com.google.gson.GsonBuilder;
import dev.laydown.app.service.Outcome;
import dev.laydown.model.Note;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An outcome as one line of JSON. The records' component names are the public field names. */
final class Json {
    private record Result(
            String file,
            String result,
            int exitCode,
            @Nullable PlanJson plan,
            List<Remark> problems,
            List<Remark> warnings,
            List<String> reading,
            List<String> files) {}

    private record Remark(String sheet, String cell, String what, String remedy) {}

    private Json() {}

    static String of(Path file, Outcome outcome) {
        List<Note> problems = outcome.succeeded() ? List.of() : outcome.notes();
        List<Note> warnings = outcome.succeeded() ? outcome.notes() : List.of();
        List<String> reading = outcome instanceof Outcome.Checked checked
                ? checked.reading().lines()
                : outcome instanceof Outcome.Planned planned ? planned.reading().lines() : List.of();

        if (outcome instanceof Outcome.Imported imported) {
            problems = imported.toType();
            warnings = imported.report().remarks();
            reading = imported.lines();
        }
        List<String> files = List.of();
        if (outcome instanceof Outcome.Exported exported) {
            reading = exported.export().lines();
            files = exported.export().files().stream().map(Path::toString).toList();
        }
        Result result = new Result(
                file.toString(),
                outcome.kind(),
                outcome.exitCode(),
                outcome instanceof Outcome.Planned planned ? PlanJson.of(planned) : null,
                remarks(problems),
                remarks(warnings),
                reading,
                files);
        return new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(result);
    }

    private static List<Remark> remarks(List<Note> notes) {
        return notes.stream()
                .map(note -> new Remark(note.place().sheet(), note.place().cell(), note.what(), note.remedy()))
                .toList();
    }
}
