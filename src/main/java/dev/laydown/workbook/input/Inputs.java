package dev.laydown.workbook.input;

import dev.laydown.bill.BillCheck;
import dev.laydown.model.Limits;
import dev.laydown.model.Note;
import dev.laydown.model.Site;
import dev.laydown.model.orders.OrderLine;
import dev.laydown.schedule.Network;
import dev.laydown.search.Choices;
import dev.laydown.text.English;
import dev.laydown.weekly.progress.PlanRequest;
import dev.laydown.workbook.input.activities.ActivityColumns;
import dev.laydown.workbook.input.activities.ScheduledDates;
import dev.laydown.workbook.input.cells.Days;
import dev.laydown.workbook.input.cells.Entry;
import dev.laydown.workbook.input.cells.Findings;
import dev.laydown.workbook.input.cells.Reading;
import dev.laydown.workbook.input.conditions.ClosuresReader;
import dev.laydown.workbook.input.conditions.CrewsReader;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.conditions.SuppliersReader;
import dev.laydown.workbook.input.conditions.YardsReader;
import dev.laydown.workbook.input.orders.PlacedReader;
import dev.laydown.workbook.input.orders.Placements;
import dev.laydown.workbook.input.orders.Typing;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.input.tables.Sheets;
import dev.laydown.workbook.input.tables.Variation;
import dev.laydown.workbook.layout.Field;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.reading.Book;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that was read from a workbook.
 *
 * @param numberedIds the IDs that were typed as plain numbers, and are to be written as numbers
 *
 */
public record Inputs(
        PlanRequest request,
        List<Note> warnings,
        Placements placements,
        Typing typing,
        Set<String> numberedIds,
        Reading reading,

        Optional<BillCheck> bill,
        List<WhatIf> whatIfs) {
    /** Throws a {@link Refusal} that lists every problem. */
    public static Inputs read(Book book) {
        return read(book, Variation.NONE);
    }

    static Inputs read(Book file, Variation variation) {
        Book book = file.with(variation.cells());
        Findings findings = new Findings();
        Sheets sheets = new Sheets(book, findings, ActivityColumns::settle, variation);

        SettingsReader settings = new SettingsReader(
                sheets, book.from1904(), findings, () -> ScheduledDates.earliest(sheets, book.from1904(), findings));
        YardsReader yardsReader = new YardsReader(sheets, settings);
        MaterialsReader materials = new MaterialsReader(sheets, settings, yardsReader);
        YardsReader.Yards yards = yardsReader.read(materials.materials());

        CrewsReader crews = new CrewsReader(sheets, settings.cells());
        ActivitiesReader.Work work = ActivitiesReader.read(sheets, settings, materials, crews);
        materials.checkOrderSizes();
        PlacedReader placed = new PlacedReader(book, sheets, settings, materials);
        ClosuresReader closures = new ClosuresReader(sheets, settings.cells(), materials.suppliers());
        materials.checkSuppliers();
        List<WhatIf> whatIfs = variation.equals(Variation.NONE)
                ? new WhatIfReader(sheets, settings, materials, work.lines(), book.from1904()).read()
                : List.of();
        OptionalInt status =
                settings.status().stream().mapToInt(Days.Day::onOrBefore).findFirst();
        Site site = new Site(
                work.activities(),
                materials.materials(),
                List.of(),
                settings.rules(
                        yards.all(),
                        closures.closures(),
                        crews.crews(),
                        materials.materials().stream()
                                .anyMatch(material -> material.stored() && material.safetyTyped())),
                status,
                settings.calendar(),
                settings.labels(SuppliersReader.read(sheets, settings.cells(), materials.suppliers())));
        Choices choices = settings.choices();
        Reading reading = sheets.finish();
        findings.refuseOnProblems();
        Network network = new Network(site);
        checkSize(site, network, placed.orders(), work.lines(), materials, findings);
        findings.refuseOnProblems();
        work.quantities().checkTrucks(site, network, findings);
        findings.refuseOnProblems();
        Set<String> numbered = work.lines().stream()
                .map(line -> line.get(Field.ID))
                .filter(id -> id.value().isNumber()
                        && id.text().equals(id.value().decimal().toPlainString()))
                .map(Entry::text)
                .collect(Collectors.toSet());
        PlanRequest request = new PlanRequest(
                site,
                choices,
                materials.counts(),
                placed.orders(),
                placed.memory(),
                CellPlaces.of(settings, work.lines(), materials, yards, closures, crews, placed));
        List<Note> warnings = Stream.concat(findings.warnings().stream(), book.warnings().stream())
                .toList();
        return new Inputs(
                request,
                warnings,
                placed.placements(),
                placed.typing(request),
                numbered,
                reading,
                work.quantities().bill(),
                whatIfs);
    }

    private static void checkSize(
            Site site,
            Network network,
            List<OrderLine> placed,
            List<Line> activities,
            MaterialsReader materials,
            Findings findings) {
        IntStream.range(0, network.size())
                .map(network::inOrder)
                .filter(i -> network.earlyEnd(i) > Limits.DAYS)
                .findFirst()
                .ifPresent(i -> findings.problem(
                        activities
                                .get(i)
                                .get(activities.get(i).has(Field.DURATION) ? Field.DURATION : Field.FINISH)
                                .place(),
                        site.activities().get(i).id() + " ends past the limit of "
                                + English.count(Limits.DAYS, "working day") + "; the project would take "
                                + English.count(network.finish(), "day") + ".",
                        "Check the durations and lags, or plan the project in phases."));
        double[] totals = new double[site.materials().size()];
        site.activities()
                .forEach(activity -> activity.usages()
                        .forEach(usage -> usage.daily()
                                .forEach(quantity -> totals[usage.material()] +=
                                        quantity.getNumerator().doubleValue()
                                                / quantity.getDenominator().doubleValue())));
        placed.forEach(order -> totals[order.material()] += order.quantity().doubleValue());
        for (int m = 0; m < totals.length; m++) {
            if (totals[m] > Limits.QUANTITY) {
                findings.reject(
                        materials.lines().get(m).get(Field.MATERIAL),
                        "comes to more than the limit of 1,000,000,000 in all",
                        "Give it in a larger unit.");
            }
        }
    }
}
