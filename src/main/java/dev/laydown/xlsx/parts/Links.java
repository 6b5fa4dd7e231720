package dev.laydown.xlsx.parts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** The links that leave one part, open for change. Their list is rewritten only if it changes. */
public final class Links {
    private static final String EMPTY =
            "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'/>";

    private final Parts parts;
    private final String from;
    private final Element list;

    Links(Parts parts, String from) {
        this.parts = parts;
        this.from = from;
        String name = Relation.listOf(from);
        list = parts.exists(name) ? parts.read(name) : Xml.root(EMPTY.getBytes(UTF_8));
    }

    /** Those that stay inside the file. */
    List<Relation> all() {
        return Xml.children(list).stream()
                .filter(link -> !link.getAttribute("TargetMode").equals("External"))
                .map(link -> new Relation(
                        link.getAttribute("Id"),
                        link.getAttribute("Type"),
                        Relation.resolve(from, link.getAttribute("Target"))))
                .toList();
    }

    /** Those of one kind, such as "table", to parts that exist. */
    public List<Relation> of(String kind) {
        return all().stream()
                .filter(link -> link.is(kind) && parts.exists(link.target()))
                .toList();
    }

    /** Returns the new link's ID. */
    public String add(String type, String target) {
        Set<String> taken =
                Xml.children(list).stream().map(link -> link.getAttribute("Id")).collect(toSet());
        String id = Stream.iterate(1, n -> n + 1)
                .map(n -> "rId" + n)
                .filter(free -> !taken.contains(free))
                .findFirst()
                .orElseThrow();
        Element link = Xml.append(list, "Relationship");
        link.setAttribute("Id", id);
        link.setAttribute("Type", type);
        link.setAttribute("Target", Relation.relative(from, target));
        save();
        return id;
    }

    public void remove(Relation relation) {
        removeIf(link -> link.getAttribute("Id").equals(relation.id()));
    }

    public void removeAll(String kind) {
        removeIf(link -> link.getAttribute("Type").endsWith("/" + kind));
    }

    private void removeIf(Predicate<Element> unwanted) {
        for (Element link : Xml.children(list)) {
            if (unwanted.test(link)) {
                list.removeChild(link);
                save();
            }
        }
    }

    private void save() {
        if (Xml.children(list).isEmpty()) {
            parts.remove(Relation.listOf(from));
        } else {
            parts.put(Relation.listOf(from), out -> Xml.write(list, out));
        }
    }
}
