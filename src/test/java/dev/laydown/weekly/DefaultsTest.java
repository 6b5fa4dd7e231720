package dev.laydown.weekly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.laydown.fixture.Forms;
import dev.laydown.model.Order;
import dev.laydown.report.Plan;
import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import dev.laydown.workbook.template.Form;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a plan does about money and closures when nobody asks it to. Each answer is worked by hand. */
class DefaultsTest {
    /** 3 t are used on day 1 and 3 t on day 11. A truck takes both, for 100. */
    private static final Form TWO_USES = Forms.SMALL
            .with(TableKind.ACTIVITIES, "A||1\nX||9|A\nB||1|X")
            .with(TableKind.QUANTITIES, "A|Steel|3\nB|Steel|3");

    /** At 25 % a year, a tonne costs a thousandth of its price a day. One truck holds 30 tonne-days more than two. */
    @ParameterizedTest
    @CsvSource({"1000, '', 1, 136", "5000, '', 2, 230", "5000, 0, 1, 100"})
    void dearGoodsComeOnTheirOwnTruckWhenHoldingThemCostsMore(int price, String rate, int trucks, int cost) {
        Plan plan = Forms.plan(TWO_USES.with(Setting.CARRYING_RATE, rate)
                .with(
                        TableKind.MATERIALS,
                        List.of(Field.MATERIAL, Field.MAXIMUM, Field.UNIT_PRICE),
                        "Steel|6|" + price));

        assertThat(plan.newOrders()).hasSize(trucks);
        assertThat(plan.cost()).isEqualTo(BigFraction.of(cost));
    }

    /** The second 3 t come at the close of day 10, and take four open days. */
    @ParameterizedTest
    @CsvSource({"Mill|20|21, 6", "Mill|7|8, 4", "Other|7|8, 6"})
    void aSuppliersClosureLengthensItsLeadTime(String closure, int orderDay) {
        Plan plan = Forms.plan(TWO_USES.with(
                        TableKind.MATERIALS,
                        List.of(Field.MATERIAL, Field.MAXIMUM, Field.LEAD_TIME, Field.SUPPLIER),
                        "Steel|3|4|Mill\nSand|3|4|Other")
                .with(TableKind.TRUCKS, "Steel|6|100\nSand|6|100")
                .with(TableKind.CLOSURES, closure));

        assertThat(plan.newOrders()).last().returns(10, Order::deliveryDay).returns(orderDay, Order::orderDay);
    }
}
