package dev.laydown.exchange.refresh;

import dev.laydown.exchange.schedulefile.ScheduledProject;
import dev.laydown.exchange.schedulefile.ScheduledResource;
import dev.laydown.exchange.schedulefile.ScheduledTask;
import dev.laydown.model.Note;
import dev.laydown.text.English;
import dev.laydown.text.Words;
import dev.laydown.workbook.edit.TypedRow;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.TableKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Gives each of the scheduler's resources its name in the workbook, and keeps it from import to import. Quantities are
 * tied to that name, so two that swapped names, or one that got another, would be bought twice.
 */
final class ResourceNames {
    private final Map<ScheduledResource, String> names = new LinkedHashMap<>();
    private final List<Known> gone;
    private final List<String> renamed = new ArrayList<>();

    /** A resource of an earlier import, and what the workbook calls it. */
    record Known(ScheduledResource resource, String name) {}

    ResourceNames(ScheduledProject project, LastImport last) {
        List<ScheduledResource> all = project.tasks().stream()
                .filter(task -> task.role().active())
                .flatMap(task -> task.assignments().stream())
                .map(ScheduledTask.Assignment::resource)
                .distinct()
                .toList();
        gone = new ArrayList<>(last.resources());
        // Another P6 database numbers the same resources afresh, so the number alone comes last.
        pair(all, resource -> List.of(resource.id(), Words.id(resource.name())), resource -> true);
        Set<ScheduledResource> sameWork = onSameWork(project, last);
        pair(all, resource -> List.of(resource.id()), sameWork::contains);
        pair(all, resource -> List.of(Words.id(resource.name())), resource -> true);
        pair(
                all,
                resource -> List.of(resource.code(), resource.unit()),
                resource -> !resource.code().isEmpty());
        pair(all, resource -> List.of(resource.id(), resource.unit()), resource -> true);
        if (last.resources().isEmpty()) {
            pairByUse(project, last);
        }
        Set<String> taken = known().stream()
                .map(one -> key(one.resource(), one.name()))
                .collect(Collectors.toCollection(HashSet::new));
        for (ScheduledResource resource : all) {
            for (int copy = 1; !names.containsKey(resource); copy++) {
                String name = resource.name() + (copy == 1 ? "" : " #" + copy);
                if (taken.add(key(resource, name))) {
                    names.put(resource, name);
                }
            }
        }
    }

    private static String key(ScheduledResource resource, String name) {
        return resource.material() + Words.id(name);
    }

    /** Pairs those that are the only ones, then and now, with their mark. */
    private void pair(
            List<ScheduledResource> all,
            Function<ScheduledResource, List<String>> mark,
            Predicate<ScheduledResource> marked) {
        Function<ScheduledResource, String> kind = resource -> key(resource, String.join("|", mark.apply(resource)));
        Map<String, List<Known>> then = gone.stream().collect(Collectors.groupingBy(one -> kind.apply(one.resource())));
        all.stream()
                .filter(marked.and(resource -> !names.containsKey(resource)))
                .collect(Collectors.groupingBy(kind, LinkedHashMap::new, Collectors.toList()))
                .forEach((key, now) -> {
                    List<Known> was = then.getOrDefault(key, List.of());
                    if (now.size() == 1 && was.size() == 1) {
                        names.put(now.get(0), was.get(0).name());
                        gone.remove(was.get(0));
                        if (!Words.id(now.get(0).name())
                                .equals(Words.id(was.get(0).resource().name()))) {
                            renamed.add(
                                    was.get(0).name() + " (now " + now.get(0).name() + ")");
                        }
                    }
                });
    }

    /** The materials that an activity used under their number, and not under their present name. */
    private static Set<ScheduledResource> onSameWork(ScheduledProject project, LastImport last) {
        Set<String> used = last.of(TableKind.QUANTITIES).keySet();
        Map<String, String> nameById = new HashMap<>();
        last.resources().forEach(known -> nameById.putIfAbsent(known.resource().id(), known.name()));
        return project.tasks().stream()
                .flatMap(task -> task.assignments().stream()
                        .map(ScheduledTask.Assignment::resource)
                        .filter(resource -> used.contains(quantityKey(task, nameById.getOrDefault(resource.id(), "")))
                                && !used.contains(quantityKey(task, resource.name()))))
                .collect(Collectors.toSet());
    }

    private static String quantityKey(ScheduledTask task, String material) {
        return TypedRow.of(TableKind.QUANTITIES)
                .with(Field.ACTIVITY, task.id())
                .with(Field.MATERIAL, material)
                .key();
    }

    /** Earlier releases kept no IDs. Materials of one name are then told apart by the activities that used them. */
    private void pairByUse(ScheduledProject project, LastImport last) {
        Map<String, List<TypedRow>> byActivity = last.of(TableKind.QUANTITIES).values().stream()
                .collect(Collectors.groupingBy(row -> row.get(Field.ACTIVITY)));
        for (ScheduledTask task : project.tasks()) {
            for (ScheduledTask.Assignment use : task.assignments()) {
                byActivity.getOrDefault(task.id(), List.of()).stream()
                        .map(row -> row.get(Field.MATERIAL))
                        .filter(name -> use.resource().material()
                                && !names.containsValue(name)
                                && name.replaceFirst(" #\\d+$", "")
                                        .equals(use.resource().name()))
                        .findFirst()
                        .ifPresent(name -> names.putIfAbsent(use.resource(), name));
            }
        }
    }

    String of(ScheduledResource resource) {
        return names.getOrDefault(resource, resource.name());
    }

    /** To remember. One that has gone keeps its name, in case it comes back. */
    List<Known> known() {
        return Stream.concat(
                        names.entrySet().stream().map(entry -> new Known(entry.getKey(), entry.getValue())),
                        gone.stream())
                .toList();
    }

    Optional<Note> note() {
        return renamed.isEmpty()
                ? Optional.empty()
                : Optional.of(new Note(
                        "The scheduler has renamed resources, which keep their names in the workbook: "
                                + English.some(renamed, Merge.LISTED) + ".",
                        "Check that they are still the same."));
    }
}
