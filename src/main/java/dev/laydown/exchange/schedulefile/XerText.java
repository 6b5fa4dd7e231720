package dev.laydown.exchange.schedulefile;

import dev.laydown.model.Limits;
import dev.laydown.text.English;
import dev.laydown.text.TextFile;
import dev.laydown.xlsx.parts.Refusal;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An XER as text that MPXJ reads whole. It is counted as it is read, which is far quicker than parsing it. */
final class XerText {
    /** The tables that are imported. The others, such as codes and notes, are often most of the file. */
    private static final Set<String> TABLES = Set.of(
            "CURRTYPE",
            "UMEASURE",
            "PROJECT",
            "CALENDAR",
            "SCHEDOPTIONS",
            "PROJWBS",
            "RSRC",
            "RSRCRATE",
            "TASK",
            "TASKPRED",
            "TASKRSRC");

    private static final int MOST_ROWS = 150_000;
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\t-?\\d+,\\d+(\\t|$)");
    private static final int CURRENCY_FIELD = 8;

    private final List<String> lines = new ArrayList<>();
    private final Map<String, List<String>> rows = new HashMap<>();

    XerText(byte[] bytes, Optional<Charset> encoding) throws IOException {
        BufferedReader reader = TextFile.open(bytes, encoding);
        String table = "";
        for (String line = next(reader); !line.startsWith("%E"); line = next(reader)) {
            table = line.startsWith("%T") ? line.substring(2).strip() : table;
            if (lines.isEmpty() && line.contains("ERMHDR")) {
                lines.add(line.substring(line.indexOf("ERMHDR")));
            } else if (TABLES.contains(table) && !line.isEmpty()) {
                add(table, line);
            }
        }
        // One project may be chosen from among several, so only a lone one must keep to the limit.
        int tasks = rows("TASK").size();
        if (tasks > Limits.ACTIVITIES * Math.min(2, Math.max(1, rows("PROJECT").size()))) {
            throw ScheduleFormat.tooMany(tasks);
        }
    }

    /** A file that ends before its last line, %E, has been cut off. */
    private static String next(BufferedReader reader) throws IOException {
        return Optional.ofNullable(reader.readLine()).orElseThrow(ScheduleFormat.P6_XER::damaged);
    }

    private void add(String table, String line) {
        lines.add(line);
        if (line.startsWith("%R")) {
            rows.computeIfAbsent(table, unused -> new ArrayList<>()).add(line);
        }
        if (lines.size() > MOST_ROWS) {
            throw new Refusal(
                    "The schedule has over " + English.count(MOST_ROWS, "row") + " of activities, links and resources:",
                    "export one project, or one phase of it.");
        }
    }

    private List<String> rows(String table) {
        return rows.getOrDefault(table, List.of());
    }

    /** Whether any name has letters that another encoding would show differently. */
    boolean beyondAscii() {
        return Stream.of("PROJWBS", "TASK", "RSRC", "UMEASURE")
                .flatMap(table -> rows(table).stream())
                .anyMatch(row -> row.chars().anyMatch(letter -> letter > '~'));
    }

    String text() {
        return lines.get(0) + currency() + "\n" + String.join("\n", lines.subList(1, lines.size())) + "\n%E";
    }

    /** MPXJ reads numbers as the file's currency is written. A file that lacks it is given one, or they would be read as this computer writes them. */
    private String currency() {
        String[] fields = lines.get(0).strip().split("\t", -1);
        String currency = fields.length > CURRENCY_FIELD ? fields[CURRENCY_FIELD] : "USD";
        if (rows("CURRTYPE").stream()
                .anyMatch(row -> List.of(row.split("\t", -1)).contains(currency))) {
            return "";
        }
        boolean commas = Stream.of("TASKRSRC", "TASKPRED", "RSRCRATE")
                .flatMap(table -> rows(table).stream())
                .anyMatch(DECIMAL_COMMA.asPredicate());
        return "\n%T\tCURRTYPE\n%F\tcurr_id\tdecimal_digit_cnt\tdecimal_symbol\tdigit_group_symbol\tcurr_short_name\n%R\t0\t2\t"
                + (commas ? ",\t.\t" : ".\t,\t") + currency;
    }
}
