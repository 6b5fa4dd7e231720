package dev.laydown.benchmark;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One solver's run as a process of its own. Memory is its peak resident size, which only Linux tells. */
record Measured(Optional<JsonObject> plan, double seconds, long megabytes) {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
    /** A solver that passes this is stopped, so that it cannot take the machine down. */
    private static final long MOST_MEGABYTES = 12_000;

    static Measured java(Path scratch, String... args) throws IOException, InterruptedException {
        Path out = scratch.resolve("out.json");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx1g"));
        command.addAll(List.of(args));
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        long peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMegabytes(process));
            if (peak > MOST_MEGABYTES) {
                process.destroyForcibly();
            }
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        Optional<JsonObject> plan = Files.readAllLines(out).stream()
                .filter(line -> line.startsWith("{"))
                .map(line -> JsonParser.parseString(line).getAsJsonObject().get("plan"))
                .filter(JsonElement::isJsonObject)
                .map(JsonElement::getAsJsonObject)
                .findFirst();
        return new Measured(plan, seconds, peak);
    }

    private static long peakMegabytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", String.valueOf(process.pid()), "status")));
            return peak.find() ? Long.parseLong(peak.group(1)) >> 10 : 0;
        } catch (IOException e) {
            return 0;
        }
    }

    /** Cost, gap to the solver's own bound, time and memory, as cells of a table. */
    String cells() {
        String result = plan.map(found -> {
                    double cost = found.get("totalCost").getAsDouble();
                    String status = found.get("status").getAsString();
                    return status.equals("OK")
                            ? String.format(
                                    Locale.ROOT,
                                    "%,.0f | %.1f %%",
                                    cost,
                                    100
                                            * Math.max(
                                                    0,
                                                    1 - found.get("lowerBound").getAsDouble() / cost))
                            : status + " | ";
                })
                .orElse("no plan | ");
        return String.format(Locale.ROOT, "%s | %.1f s | %s", result, seconds, megabytes == 0 ? "" : megabytes + " MB");
    }
}
