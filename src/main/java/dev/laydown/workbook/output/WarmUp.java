package dev.laydown.workbook.output;

import dev.laydown.model.Labels;
import dev.laydown.xlsx.editing.Frames;
import dev.laydown.xlsx.editing.NewSheet;
import dev.laydown.xlsx.parts.Poi;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Loads the classes that writing needs on a thread of its own, while the first workbook is read and planned. */
public final class WarmUp {
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private WarmUp() {}

    public static void start() {
        if (!STARTED.getAndSet(true)) {
            Thread thread = new Thread(new FutureTask<>(() -> Poi.alone(WarmUp::writeOnePage)), "laydown-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    private static NewSheet writeOnePage() throws IOException {
        Page page = new Page(new XSSFWorkbook().createSheet(), Optional.empty());
        page.title("", "", Palette.BLUE);
        Listing<Integer> listing =
                new Listing<>(List.of(1), new Values(Labels.NONE, Optional.empty(), List.of(), false));
        listing.add("Day", Values::whole);
        page.table(listing, 0);
        Charts charts = new Charts(page, listing, false);
        charts.lines(new Charts.Subject("Day", "Day", "Day", 0, 1), true, new Charts.Curve("Day", Palette.BLUE, false));
        charts.print();
        NewSheet sheet = page.finish();
        Frames.xml(sheet.frame());
        return sheet;
    }
}
