package dev.laydown.benchmark;

import dev.laydown.fixture.Generated;
import dev.laydown.fixture.Rebar;
import dev.laydown.search.Method;
import dev.laydown.workbook.template.Template;
import dev.laydown.xlsx.save.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** Prints the tables of docs/benchmark.md: {@code mvn -Pbenchmark package}. */
public final class Benchmark {

    private Benchmark() {}

    /** Takes a folder of workbooks, "generated", "moves", "weekly", "slips", "quotes", "scale" or "bill", and CP-SAT's seconds; 0 leaves it out. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("laydown-benchmark");
        boolean generated = args[0].equals("generated");
        if (!List.of("moves", "weekly", "slips", "quotes", "scale", "bill").contains(args[0])) {
            solvers(generated ? generate(scratch) : Path.of(args[0]), args[1], scratch);
        }
        if (generated || args[0].equals("moves")) {
            MovesBenchmark.print();
        }
        if (generated || args[0].equals("weekly")) {
            WeeklyBenchmark.print(scratch);
        }
        if (generated || args[0].equals("slips")) {
            SlipBenchmark.print(20);
        }
        if (generated || args[0].equals("quotes")) {
            QuotesBenchmark.print();
        }
        if (generated || args[0].equals("scale")) {
            ScaleBenchmark.print();
        }
        if (generated || args[0].equals("bill")) {
            BillBenchmark.print();
        }
        PathUtils.deleteDirectory(scratch);
    }

    private static Path generate(Path scratch) throws IOException {
        Path cases = Files.createDirectory(scratch.resolve("cases"));
        Files.write(cases.resolve("rebar-tight-yard.xlsx"), Template.bytes(Rebar.tight(22)));
        for (int[] size : new int[][] {{100, 1}, {300, 3}, {1_000, 10}}) {
            Files.write(
                    cases.resolve("generated-" + size[0] + "-x" + size[1] + ".xlsx"),
                    Template.bytes(Generated.project(1, size[0], size[1])));
        }
        return cases;
    }

    private static void solvers(Path cases, String seconds, Path scratch) throws IOException, InterruptedException {
        System.out.println("| Case | Solver | Cost | Gap | Time | Memory |\n|---|---|--:|--:|--:|--:|");
        List<Path> files;
        try (Stream<Path> all = Files.list(cases)) {
            files = all.filter(file -> file.toString().endsWith(".xlsx"))
                    .sorted()
                    .toList();
        }
        for (Path file : files) {
            for (Method method : Method.values()) {
                Path output = scratch.resolve("planned.xlsx");
                Files.deleteIfExists(output);
                Measured run = Measured.java(
                        scratch,
                        "-jar",
                        "target/laydown.jar",
                        "--json",
                        "--method",
                        method.toString(),
                        "--output",
                        output.toString(),
                        file.toString());
                System.out.println("| " + (method == Method.BEST ? FileNames.stem(file) : "") + " | " + method + " | "
                        + run.cells() + " |");
            }
            if (!seconds.equals("0")) {
                Measured run = Measured.java(
                        scratch,
                        "-cp",
                        System.getProperty("java.class.path"),
                        CpSat.class.getName(),
                        file.toString(),
                        seconds);
                System.out.println("|  | CP-SAT | " + run.cells() + " |");
            }
        }
    }
}
