package dev.laydown.xlsx.parts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A link from one part to another. {@code target} is a part name without a leading slash. */
public record Relation(String id, String type, String target) {
    /** The links that leave the part and stay inside the file; for "", those of the file itself. */
    public static List<Relation> of(Archive archive, String part) {
        List<Relation> relations = new ArrayList<>();
        if (archive.has(listOf(part))) {
            Xml.scan(archive, listOf(part), xml -> {
                if (xml.getLocalName().equals("Relationship")
                        && !Xml.attribute(xml, "TargetMode").equals("External")) {
                    String target = resolve(part, Xml.attribute(xml, "Target"));
                    relations.add(new Relation(Xml.attribute(xml, "Id"), Xml.attribute(xml, "Type"), target));
                }
            });
        }
        return relations;
    }

    /** The part that lists this one's links. */
    static String listOf(String part) {
        return folder(part) + "_rels/" + part.substring(folder(part).length()) + ".rels";
    }

    public static Optional<String> target(List<Relation> relations, String kind) {
        return relations.stream()
                .filter(relation -> relation.is(kind))
                .map(Relation::target)
                .findFirst();
    }

    static String folder(String part) {
        return part.substring(0, part.lastIndexOf('/') + 1);
    }

    static String resolve(String from, String target) {
        Deque<String> path = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder(from) + target).split("/", -1)) {
            if (step.equals("..")) {
                path.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                path.addLast(step);
            }
        }
        return String.join("/", path);
    }

    /** The way from one part to another, as a link states it. */
    static String relative(String from, String target) {
        String up = "";
        String shared = folder(from);
        while (!target.startsWith(shared)) {
            shared = folder(shared.substring(0, shared.length() - 1));
            up += "../";
        }
        return up + target.substring(shared.length());
    }

    public boolean is(String kind) {
        return type.endsWith("/" + kind);
    }
}
