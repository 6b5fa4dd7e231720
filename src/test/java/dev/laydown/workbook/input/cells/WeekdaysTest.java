package dev.laydown.workbook.input.cells;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeekdaysTest {
    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
            Mon/Wed/Fri                  = Mon, Wed, Fri
            Mon-Wed-Fri                  = Mon, Wed, Fri
            월, 수, 금                     = Mon, Wed, Fri
            매주 월·수·금요일                = Mon, Wed, Fri
            월수금                         = Mon, Wed, Fri
            M/W/F                        = Mon, Wed, Fri
            MWF                          = Mon, Wed, Fri
            Monday, Wednesday and Friday = Mon, Wed, Fri
            Mondays, Weds. & Fridays     = Mon, Wed, Fri
            Mon-Thu                      = Mon, Tue, Wed, Thu
            monday to thursday           = Mon, Tue, Wed, Thu
            월~목                          = Mon, Tue, Wed, Thu
            Mon – Thurs                  = Mon, Tue, Wed, Thu
            weekdays except Friday       = Mon, Tue, Wed, Thu
            Tu Th                        = Tue, Thu
            Tuesdays or Thursdays only   = Tue, Thu
            Mon-Tue, Thu-Fri             = Mon, Tue, Thu, Fri
            Sat-Mon                      = Mon, Sat, Sun
            Weekdays                     = Mon, Tue, Wed, Thu, Fri
            평일                           = Mon, Tue, Wed, Thu, Fri
            not weekends                 = Mon, Tue, Wed, Thu, Fri
            daily                        = Mon, Tue, Wed, Thu, Fri, Sat, Sun
            Every day                    = Mon, Tue, Wed, Thu, Fri, Sat, Sun
            매일                           = Mon, Tue, Wed, Thu, Fri, Sat, Sun
            """)
    void daysAreReadAsPeopleTypeThem(String typed, String days) {
        assertThat(Weekdays.parse(typed).map(Weekdays::text)).contains(days);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "3",
                "T",
                "S",
                "M/T/W",
                "Mon-",
                "-Fri",
                "Mon am",
                "every other Monday",
                "금요일 제외",
                "Fri except Fri",
                "Fri (no)",
                "monthly"
            })
    void whatIsOnlyPartlyUnderstoodIsNotRead(String typed) {
        assertThat(Weekdays.parse(typed)).isEmpty();
    }

    @Test
    void onlyAWorkingWeekMayBeACount() {
        assertThat(Weekdays.week("6 days").map(Weekdays::text)).contains("Mon, Tue, Wed, Thu, Fri, Sat");
        assertThat(Weekdays.parse("6 days")).isEmpty();
    }
}
