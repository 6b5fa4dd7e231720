package dev.laydown.xlsx.parts;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;

/** The parts of a workbook. They stay packed in memory and are unpacked as they are read. */
public final class Archive {
    public static final long MOST_BYTES = 150L << 20;
    private static final long MOST_UNPACKED = 1L << 30;

    private final byte[] bytes;
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();
    private long unpacked;

    /** Refuses anything that is not a zip of a sane size. */
    public Archive(byte[] bytes) {
        OtherFormats.refuseUnlessZip(bytes);
        this.bytes = bytes;
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                    .get();
        } catch (IOException | IllegalArgumentException e) {
            throw Refusal.damaged(e);
        }
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (!entry.isDirectory() && entries.put(key(entry.getName()), entry) != null) {
                throw Refusal.damaged();
            }
            unpacked += Math.min(Math.max(0, entry.getSize()), MOST_UNPACKED + 1);
        }
        if (unpacked > MOST_UNPACKED) {
            throw Refusal.tooLarge("it unpacks to more than 1 GB");
        }
    }

    /** Part names ignore case. */
    static String key(String part) {
        return part.toLowerCase(Locale.ROOT);
    }

    public List<String> parts() {
        return entries.values().stream().map(ZipArchiveEntry::getName).toList();
    }

    public boolean has(String part) {
        return entries.containsKey(key(part));
    }

    public long size(String part) {
        return entry(part).getSize();
    }

    public long unpackedSize() {
        return unpacked;
    }

    public InputStream packed() {
        return new ByteArrayInputStream(bytes);
    }

    /** Never gives more than the size that the part declares. */
    public InputStream read(String part) throws IOException {
        ZipArchiveEntry entry = entry(part);
        return BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize())
                .get();
    }

    /** Unpacks every part and compares it with its checksum. */
    public void verify() {
        for (ZipArchiveEntry entry : entries.values()) {
            try (CheckedInputStream in = new CheckedInputStream(read(entry.getName()), new CRC32())) {
                in.transferTo(OutputStream.nullOutputStream());
                if (in.getChecksum().getValue() != entry.getCrc()) {
                    throw Refusal.damaged();
                }
            } catch (IOException e) {
                throw Refusal.damaged(e);
            }
        }
    }

    /** Copies the part without unpacking it. */
    void copy(String part, ZipArchiveOutputStream out) throws IOException {
        ZipArchiveEntry entry = entry(part);
        out.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
    }

    private ZipArchiveEntry entry(String part) {
        ZipArchiveEntry entry = entries.get(key(part));
        if (entry == null) {
            throw Refusal.damaged();
        }
        return entry;
    }
}
