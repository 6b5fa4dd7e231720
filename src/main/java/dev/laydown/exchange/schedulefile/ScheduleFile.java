package dev.laydown.exchange.schedulefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.laydown.model.Limits;
import dev.laydown.model.Note;
import dev.laydown.text.Words;
import dev.laydown.xlsx.parts.Refusal;
import dev.laydown.xlsx.parts.XmlLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.mpp.MPPReader;
import org.mpxj.mspdi.MSPDIReader;
import org.mpxj.primavera.PrimaveraPMFileReader;
import org.mpxj.primavera.PrimaveraXERFileReader;

/** A scheduler's file, read once. Every method may throw a {@link Refusal}. No other file is ever opened. */
public final class ScheduleFile {
    private final ScheduleFormat format;
    private final List<Note> remarks = new ArrayList<>();
    private final List<ProjectAdapter> projects;

    /** {@code encoding} is that of an XER, which is otherwise detected. */
    public ScheduleFile(ScheduleBytes bytes, Optional<Charset> encoding) {
        format = bytes.format;
        projects = guarded(() -> parse(bytes.content, encoding).stream()
                .map(project -> new ProjectAdapter(project, format.primavera(), bytes.name))
                .filter(project -> project.title().activities() > 0)
                .toList());
        if (projects.isEmpty()) {
            throw new Refusal("The schedule holds no activity:", "export it again, with its activities.");
        }
    }

    private List<ProjectFile> parse(byte[] bytes, Optional<Charset> encoding)
            throws MPXJException, IOException, XMLStreamException {
        XmlLimits.lift();
        return switch (format) {
            case P6_XER -> {
                PrimaveraXERFileReader reader = new PrimaveraXERFileReader();
                reader.setCharset(UTF_8);
                reader.setLinkCrossProjectRelations(true);
                XerText xer = new XerText(bytes, encoding);
                if (encoding.isEmpty() && xer.beyondAscii()) {
                    remarks.add(new Note(
                            "An XER does not say what script its names are in.",
                            "If they look wrong, export the project as XML, or import it with --encoding."));
                }
                yield exported(reader.readAll(stream(xer.text())));
            }
            case P6_XML -> {
                PrimaveraPMFileReader reader = new PrimaveraPMFileReader();
                reader.setLinkCrossProjectRelations(true);
                yield reader.readAll(stream(XmlText.of(bytes)));
            }
            case PROJECT_XML -> new MSPDIReader().readAll(stream(XmlText.of(bytes)));
            case PROJECT_MPP -> List.of(parseMpp(bytes));
        };
    }

    /** An XER also holds stubs of the other projects that its links reach. */
    private static List<ProjectFile> exported(List<ProjectFile> all) {
        List<ProjectFile> flagged = all.stream()
                .filter(project -> project.getProjectProperties().getExportFlag()
                        || project.getProjectProperties().getProjectIsBaseline())
                .toList();
        return flagged.isEmpty() ? all : flagged;
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    /** Old and encrypted Office files have the same container. */
    private static ProjectFile parseMpp(byte[] bytes) throws MPXJException, IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            if (!String.valueOf(MPPReader.getFileFormat(container)).startsWith("MSProject")) {
                throw ScheduleFormat.unknown();
            }
            MPPReader reader = new MPPReader();
            reader.setReadPresentationData(false);
            return reader.read(container);
        }
    }

    /** MPXJ throws many kinds of exception at a file that it cannot read. */
    private <T> T guarded(Callable<T> work) {
        try {
            return work.call();
        } catch (Refusal e) {
            throw e;
        } catch (Exception | StackOverflowError e) {
            Refusal refusal = String.valueOf(e.getMessage()).startsWith(MPXJException.PASSWORD_PROTECTED)
                    ? new Refusal(
                            "The schedule has a password:", "save a copy without one in MS Project, or save it as XML.")
                    : format.damaged();
            refusal.initCause(e);
            throw refusal;
        }
    }

    /** The projects that hold any activity, baselines included. No two have the same ID. */
    public List<ProjectTitle> projects() {
        Set<String> taken = new HashSet<>();
        List<ProjectTitle> titles = new ArrayList<>();
        for (ProjectAdapter project : projects) {
            ProjectTitle title = project.title();
            String id = title.id();
            for (int copy = 2; !taken.add(Words.id(id)); copy++) {
                id = title.id() + " #" + copy;
            }
            titles.add(new ProjectTitle(id, title.name(), title.activities(), title.baseline()));
        }
        return titles;
    }

    public ScheduledProject read(ProjectTitle title) {
        if (title.activities() > Limits.ACTIVITIES) {
            throw ScheduleFormat.tooMany(title.activities());
        }
        return guarded(() -> projects.get(projects().indexOf(title)).project(title, remarks));
    }
}
