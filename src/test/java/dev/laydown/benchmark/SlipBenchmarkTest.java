package dev.laydown.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Cases;
import dev.laydown.fixture.Forms;
import dev.laydown.fixture.SlippingProject;
import dev.laydown.model.Limits;
import dev.laydown.model.Site;
import dev.laydown.search.Effort;
import dev.laydown.simulation.RandomOutcome;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The benchmark's two buyers each take a project to its end. */
class SlipBenchmarkTest {
    /** 22 t in trucks of 6 t at 100, which may be moved. */
    private static final Site SITE = Forms.site(Cases.typed(Forms.SMALL, TableKind.MATERIALS, 0, Field.NOTICE, "1")
            .with(Setting.YARD_CAPACITY, "30")
            .with(TableKind.QUANTITIES, "A|Steel|8\nB|Steel|8\nC|Steel|6")
            .with(Setting.ALLOW_FOR_SLIPS, "Yes"));

    @Test
    void whenNothingSlipsBothBuyFourTrucksAndNoWorkWaits() {
        for (SlippingProject.Buyer buyer : List.of(
                new SpreadsheetBuyer(3, 1, true, Limits.DAYS),
                SlipBenchmark.laydown(Effort.usual().times(0.05)))) {
            assertThat(SlippingProject.play(SITE, RandomOutcome.NONE, buyer).score())
                    .isEqualTo(400);
        }
    }

    @Test
    void theErrorOfARatioComesFromThePairs() {
        assertThat(SlipBenchmark.ratio(new double[] {5, 15}, new double[] {10, 30}))
                .isEqualTo("0.50 ± 0.00");
        assertThat(SlipBenchmark.ratio(new double[] {8, 12}, new double[] {20, 20}))
                .isEqualTo("0.50 ± 0.10");
    }
}
