package dev.laydown.bill;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeadingsTest {
    /** A row is "number|text". A star makes it bold, spaces indent it, and the text "-" is a line. Gives what stands over each line. */
    private static List<String> over(String locations, String... rows) {
        Headings headings = new Headings(new Locations(List.of(locations)));
        List<String> told = new ArrayList<>();
        for (String row : rows) {
            String text = row.substring(row.indexOf('|') + 1);
            Rank rank = Rank.of(
                    row.substring(0, Math.max(0, row.indexOf('|'))),
                    text.length() - text.stripLeading().length(),
                    text.contains("*"));
            if (text.strip().equals("-")) {
                Headings.Over over = headings.line(rank);
                told.add(String.join(">", over.headings()) + (over.location().isEmpty() ? "" : "@" + over.location()));
            } else {
                headings.heading(text.replace("*", "").strip(), rank);
            }
        }
        return told;
    }

    @Test
    void aRunOfHeadingsReplacesAsManyAsItHas() {
        assertThat(over("", "A", "B", "C", "-", "D", "-", "E", "F", "-", "G", "H", "I", "J", "-"))
                .containsExactly("A>B>C", "A>B>D", "A>E>F", "G>H>I>J");
    }

    @Test
    void boldAndIndentsSayWhatIsReplaced() {
        assertThat(over("", "*A", "-", "b", "-", "c", "d", "-", "*E", "-")).containsExactly("A", "A>b", "A>c>d", "E");
        assertThat(over("", "A", " b", "  c", "   -", " d", "  -", " -", "E", " -"))
                .containsExactly("A>b>c", "A>d", "A", "E");
    }

    @Test
    void numberingSaysWhatIsReplaced() {
        assertThat(over("", "Sub", "1|A", "1.1|b", "-", "2.0|C", "-", "plain", "-", "Super", "1|D", "-"))
                .containsExactly("Sub>A>b", "Sub>C", "Sub>C>plain", "Super>D");
    }

    @Test
    void theNextNumberedLineIsNoPartOfAHeading() {
        assertThat(over("", "1|Insulation", "a|-", "b|-", "2|-")).containsExactly("Insulation", "Insulation", "");
        assertThat(over("", "B|Cable", "-", "C|-")).containsExactly("Cable", "");
        assertThat(over("", "1|Concrete", "1|-", "2|-")).containsExactly("Concrete", "Concrete");
    }

    @Test
    void aLocationReplacesTheLastLocationAlone() {
        assertThat(over(
                        "Level 1, Level 2, Roof",
                        "Cables",
                        "LEVEL 01",
                        "-",
                        "Level 2",
                        "-",
                        "Roof coverings",
                        "-",
                        "Roof",
                        "-"))
                .containsExactly("Cables@LEVEL 01", "Cables@Level 2", "Roof coverings@Level 2", "Roof@Roof");
    }

    @Test
    void aFloorWithNoWorkIsNotTakenForTheFloorBefore() {
        assertThat(over("Level 1", "Level 1 - Frame", "-", "Walls to Level 3", "-", "BASEMENT", "-", "Level -1", "-"))
                .containsExactly("Frame@Level 1", "Walls to@Level 3", "Walls to@BASEMENT", "Walls to@Level -1");
    }

    @Test
    void aHeadingAsHighAsTheFloorsEndsTheLastFloor() {
        assertThat(over("Level 1", "*Level 1", "Walls", "-", "*External works", "Kerbs", "-"))
                .containsExactly("Walls@Level 1", "External works>Kerbs");
    }

    @Test
    void aTradeThatTheScheduleGivesAsALocationStillReplacesTheTradeBefore() {
        assertThat(over("Concrete, Level 1", "Level 1", "Earthwork", "-", "Concrete", "-", "Masonry", "-"))
                .containsExactly("Earthwork@Level 1", "Concrete@Concrete", "Masonry@Level 1");
        assertThat(over("Roof, Level 1", "Cables", "Level 1", "-", "Roof", "-"))
                .containsExactly("Cables@Level 1", "Roof>Cables@Roof");
        assertThat(over("Roof, Level 1", "Roof", "Cables", "-", "Ducts", "-"))
                .containsExactly("Roof>Cables@Roof", "Roof>Ducts@Roof");
    }

    @Test
    void aFloorStaysInItsBuilding() {
        assertThat(over(
                        "Block A, Block B, Level 1, Level 2",
                        "Block A",
                        "Level 1",
                        "-",
                        "Level 2",
                        "-",
                        "Block B",
                        "-",
                        "Level 1",
                        "-"))
                .containsExactly("@Block A, Level 1", "@Block A, Level 2", "@Block B", "@Block B, Level 1");
    }

    @Test
    void withNoLocationsOnTheActivitiesAFloorIsAHeading() {
        assertThat(over("", "Level 1", "Walls", "-")).containsExactly("Level 1>Walls");
    }
}
