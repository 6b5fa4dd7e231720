package dev.laydown.workbook.input;

import static java.util.Objects.requireNonNull;

import dev.laydown.model.Place;
import dev.laydown.model.Places;
import dev.laydown.workbook.input.conditions.ClosuresReader;
import dev.laydown.workbook.input.conditions.CrewsReader;
import dev.laydown.workbook.input.conditions.MaterialsReader;
import dev.laydown.workbook.input.conditions.SettingsReader;
import dev.laydown.workbook.input.conditions.YardsReader;
import dev.laydown.workbook.input.orders.PlacedReader;
import dev.laydown.workbook.input.tables.Line;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The cells that the planner's advice points at. It holds addresses only, so that the sheets can be forgotten. */
record CellPlaces(Map<Places.Topic, List<Place>> places) implements Places {
    static Places of(
            SettingsReader settings,
            List<Line> activities,
            MaterialsReader materials,
            YardsReader.Yards yards,
            ClosuresReader closures,
            CrewsReader crews,
            PlacedReader placed) {
        Map<Topic, List<Place>> places = new EnumMap<>(Topic.class);
        for (Topic topic : Topic.values()) {
            places.put(
                    topic,
                    switch (topic) {
                        case STATUS_DATE -> setting(settings, Setting.STATUS_DATE);
                        case FLOAT_RESERVE -> setting(settings, Setting.FLOAT_RESERVE);
                        case ALLOW_SPLITTING -> setting(settings, Setting.ALLOW_SPLITTING);
                        case ASSUME_PROGRESS -> setting(settings, Setting.ASSUME_PROGRESS);
                        case GATE_LIMIT -> setting(settings, Setting.GATE_LIMIT);
                        case MOVES -> setting(settings, Setting.MOVES);
                        case ACTUAL_START -> column(activities, Field.ACTUAL_START, Field.ID);
                        case REMAINING_DAYS -> column(activities, Field.REMAINING, Field.ID);
                        case DEADLINE -> column(activities, Field.DEADLINE, Field.ID);
                        case STOCK_ON_HAND -> column(materials.lines(), Field.STOCK, Field.MATERIAL);
                        case MINIMUM_ORDER -> column(materials.lines(), Field.MINIMUM, Field.MATERIAL);
                        case SAFETY_DAYS -> column(materials.lines(), Field.SAFETY_DAYS, Field.MATERIAL);
                        case SUPPLIER -> column(materials.lines(), Field.SUPPLIER, Field.MATERIAL);
                        case LEAD_TIME -> column(materials.lines(), Field.LEAD_TIME, Field.MATERIAL);
                        case DELIVERIES_PER_DAY -> column(materials.lines(), Field.DELIVERIES, Field.MATERIAL);
                        case DELIVERY_DAYS -> column(materials.lines(), Field.DELIVERY_DAYS, Field.MATERIAL);
                        case STORED -> column(materials.lines(), Field.STORED, Field.MATERIAL);
                        case YARD_CAPACITY -> yards.starts();
                        case YARD_CHANGE -> yards.changes();
                        case CLOSURE -> closures.places();
                        case CREW_AVAILABLE -> crews.places();
                        case PLACED_ORDER -> placed.places();
                    });
        }
        return new CellPlaces(places);
    }

    private static List<Place> setting(SettingsReader settings, Setting setting) {
        return List.of(settings.get(setting).place());
    }

    private static List<Place> column(List<Line> lines, Field field, Field otherwise) {
        return lines.stream()
                .map(line -> line.get(line.has(field) ? field : otherwise).place())
                .toList();
    }

    @Override
    public Place of(Topic topic, int index) {
        List<Place> all = requireNonNull(places.get(topic));
        return index >= 0 && index < all.size() ? all.get(index) : Place.NOWHERE;
    }
}
