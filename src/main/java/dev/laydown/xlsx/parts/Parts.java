package dev.laydown.xlsx.parts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.w3c.dom.Element;

/** A workbook's parts with changes laid over them. What is not changed is copied byte for byte. */
public final class Parts {
    public static final String SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    public static final String WORKSHEET = SPREADSHEET + "worksheet+xml";

    private static final String TYPES = "[Content_Types].xml";

    /** Writes one part. */
    public interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    private record Part(String name, Source source) {}

    private final Archive original;
    private final Element types;
    private final Map<String, Part> written = new LinkedHashMap<>();
    private final Map<String, Element> edited = new HashMap<>();
    private final Map<String, Links> links = new HashMap<>();
    private final Set<String> removed = new HashSet<>();

    public Parts(Archive original) {
        this.original = original;
        types = Xml.root(original, TYPES);
    }

    /** Parts are written in the order in which they were first put. */
    public void put(String name, Source source) {
        written.put(Archive.key(name), new Part(name, source));
        edited.remove(Archive.key(name));
    }

    /** For a part that the others add to as they are written. */
    public void putLast(String name, Source source) {
        written.remove(Archive.key(name));
        put(name, source);
    }

    /** The part's root, to be changed in place. */
    public Element edit(String name) {
        Element root = read(name);
        put(name, out -> Xml.write(root, out));
        edited.put(Archive.key(name), root);
        return root;
    }

    /** The root of a part of the original, with any edits made so far. */
    public Element read(String name) {
        Element root = edited.get(Archive.key(name));
        return root == null ? Xml.root(original, name) : root;
    }

    public boolean isEdited(String name) {
        return edited.containsKey(Archive.key(name));
    }

    /** A part of the original at one character a byte, for a quick look. */
    public String text(String name) {
        try (InputStream in = original.read(name)) {
            return new String(in.readAllBytes(), ISO_8859_1);
        } catch (IOException e) {
            throw Refusal.damaged(e);
        }
    }

    public Links links(String from) {
        return links.computeIfAbsent(Archive.key(from), unused -> new Links(this, from));
    }

    /** The parts of the original that have not been replaced, and whose content type has one of these endings. */
    public List<String> ofType(String... endings) {
        return Xml.children(types, "Override").stream()
                .filter(entry -> Arrays.stream(endings).anyMatch(entry.getAttribute("ContentType")::endsWith))
                .map(entry -> Relation.resolve("", entry.getAttribute("PartName")))
                .filter(name -> isEdited(name) || (original.has(name) && !written.containsKey(Archive.key(name))))
                .toList();
    }

    /** Declares a new part, and returns a free name for it that differs from {@code like} in its number at most. */
    public String declare(String like, String contentType) {
        String name = Stream.iterate(1, n -> n + 1)
                .map(n -> n == 1 && !like.matches(".*\\d\\.xml") ? like : like.replaceFirst("\\d*\\.xml$", n + ".xml"))
                .filter(free -> !exists(free) && !exists(Relation.listOf(free)))
                .findFirst()
                .orElseThrow();
        undeclare(name);
        Element entry = Xml.append(types, "Override");
        entry.setAttribute("PartName", "/" + name);
        entry.setAttribute("ContentType", contentType);
        put(name, unused -> {});
        return name;
    }

    boolean exists(String name) {
        return written.containsKey(Archive.key(name)) || (original.has(name) && !removed.contains(Archive.key(name)));
    }

    public void remove(String name) {
        for (String key : List.of(Archive.key(name), Archive.key(Relation.listOf(name)))) {
            removed.add(key);
            written.remove(key);
            edited.remove(key);
            links.remove(key);
        }
        undeclare(name);
    }

    private void undeclare(String name) {
        Xml.children(types, "Override").stream()
                .filter(entry -> entry.getAttribute("PartName").equalsIgnoreCase("/" + name))
                .forEach(types::removeChild);
    }

    /** Removes every part to which only links that have been cut led. */
    public void removeUnlinked() {
        Map<String, List<Relation>> before = new HashMap<>();
        Set<String> lost = reachable(part -> before.computeIfAbsent(part, unused -> Relation.of(original, part)));
        lost.removeAll(
                reachable(part -> links.containsKey(part) ? links(part).all() : before.getOrDefault(part, List.of())));
        lost.forEach(this::remove);
    }

    private static Set<String> reachable(Function<String, List<Relation>> linksOf) {
        Set<String> seen = new HashSet<>();
        Deque<String> next = new ArrayDeque<>(List.of(""));
        while (!next.isEmpty()) {
            String part = next.pop();
            if (seen.add(part)) {
                linksOf.apply(part).forEach(link -> next.push(Archive.key(link.target())));
            }
        }
        return seen;
    }

    /** Call once: it lets go of what the parts were made from, to leave room for reading the file back. */
    public void writeTo(OutputStream file) throws IOException {
        ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file);
        write(zip, new Part(TYPES, out -> Xml.write(types, out)));
        for (String name : original.parts()) {
            if (exists(name) && !written.containsKey(Archive.key(name)) && !name.equalsIgnoreCase(TYPES)) {
                original.copy(name, zip);
            }
        }
        for (Part part : written.values()) {
            write(zip, part);
        }
        written.replaceAll((key, part) -> new Part(part.name(), unused -> {
            throw new IllegalStateException("Already written");
        }));
        edited.clear();
        zip.finish();
        zip.flush();
    }

    private static void write(ZipArchiveOutputStream zip, Part part) throws IOException {
        zip.putArchiveEntry(new ZipArchiveEntry(part.name()));
        OutputStream out = new BufferedOutputStream(zip, 1 << 16);
        part.source().writeTo(out);
        out.flush();
        zip.closeArchiveEntry();
    }

    /** Throws unless the saved file holds every part, whole, and the changed ones are well-formed. */
    public void check(Archive saved) {
        saved.verify();
        if (!original.parts().stream().filter(this::exists).allMatch(saved::has)) {
            throw Refusal.damaged();
        }
        written.values().forEach(part -> Xml.scan(saved, part.name(), unused -> {}));
    }
}
