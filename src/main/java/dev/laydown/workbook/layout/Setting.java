package dev.laydown.workbook.layout;

import static dev.laydown.workbook.layout.Input.optional;
import static dev.laydown.workbook.layout.Input.required;
import static dev.laydown.workbook.layout.Input.usual;
import static dev.laydown.workbook.layout.Kind.Plain.DATE;
import static dev.laydown.workbook.layout.Kind.Plain.DAY;
import static dev.laydown.workbook.layout.Kind.Plain.DAYS;
import static dev.laydown.workbook.layout.Kind.Plain.MONEY;
import static dev.laydown.workbook.layout.Kind.Plain.POSITIVE_QUANTITY;
import static dev.laydown.workbook.layout.Kind.Plain.TEXT;
import static dev.laydown.workbook.layout.Kind.Plain.WEEKDAYS;
import static dev.laydown.workbook.layout.Kind.Plain.YES_NO;
import static dev.laydown.workbook.layout.TableKind.SETTINGS;

import dev.laydown.model.Limits;
import dev.laydown.search.Choices;
import java.util.Arrays;
import java.util.Optional;

/** The declaration of each row of the Settings table, in the template's order. */
public enum Setting implements Named {
    YARD_CAPACITY(
            "Yard capacity|Stock yard capacity|Storage capacity|Laydown capacity|Yard size|Yard|야적장 용량|야적 용량|야적장 크기|야적장 면적",
            required(SETTINGS, POSITIVE_QUANTITY)
                    .hint(
                            "The main yard's space for all its materials together, such as m2, or t if there is one material.")),
    PROJECT(
            "Project|Project name|프로젝트|프로젝트명|공사명|현장명",
            usual(SETTINGS, TEXT).hint("A name for the titles of the result sheets.")),
    SITE_ADDRESS(
            "Site address|Delivery address|Address|현장 주소|납품 주소|주소",
            usual(SETTINGS, TEXT).hint("Where suppliers deliver, for the call-offs.")),
    CONTACT(
            "Contact|Site contact|Buyer|담당자|연락처",
            usual(SETTINGS, TEXT).hint("Who sends the call-offs, and how to reach them.")),
    CURRENCY("Currency|통화|화폐", usual(SETTINGS, TEXT).hint("A sign or code, such as $ or KRW.")),
    START_DATE(
            "Start date|Project start|Project start date|Start|시작일|착공일|시작 날짜",
            usual(SETTINGS, DATE).hint("The date of day 1. Without it, the plan is in day numbers.")),
    WORKING_DAYS(
            "Working days|Working week|Work days|Work week|근무일|작업일|근무 요일|작업 요일",
            usual(SETTINGS, WEEKDAYS).orElse("Mon-Fri").hint("The weekdays on which the site works.")),
    MOVES(
            "Moves|Move work|Moving work|작업 이동|공정 이동",
            usual(SETTINGS, Kind.Choice.of("None|No moves|No|없음|이동 없음", "Careful|신중|신중하게", "Cheapest|최저 비용|최소 비용"))
                    .orElse("Careful")
                    .hint(
                            "None moves no work. Careful moves it when the saving is worth the risk, Cheapest for any saving.")),
    ALLOW_FOR_SLIPS(
            "Allow for slips|Allow for slip|Allow for delays|지연 고려",
            usual(SETTINGS, YES_NO)
                    .ifBlank("Yes, unless Safety days are typed")
                    .hint("Yes chooses this week's orders by how they do when work overruns and trucks come late.")),
    STATUS_DATE(
            "Status date|Data date|Status day|As of|기준일|상황 보고 날짜|현황 기준일",
            usual(SETTINGS, DAY).hint("When re-planning: the last day worked.")),
    CARRYING_RATE(
            "Carrying rate|Inventory carrying rate|Holding rate|재고 유지 비율|재고 유지비율",
            optional(SETTINGS, new Kind.Share(1))
                    .orElse("25 %")
                    .hint("What stock costs in a year, as a share of its Unit price: capital, damage and loss.")),
    GATE_LIMIT(
            "Gate limit|Gate capacity|Loads per day|Max loads per day|Daily gate limit|일일 반입 한도|반입 한도|게이트 한도",
            optional(SETTINGS, new Kind.Whole(1, Limits.GATE_LIMIT))
                    .ifBlank("no limit")
                    .hint("The most loads a day, of all materials together.")),
    ALLOW_SPLITTING(
            "Allow splitting|Allow split|Splitting|Can split|분할 허용|작업 분할 허용|작업 분할",
            optional(SETTINGS, YES_NO).orElse("No").hint("Whether an activity may pause once.")),
    FLOAT_RESERVE(
            "Float reserve|Reserve float|Slack reserve|예비 여유|예비 여유 시간",
            optional(SETTINGS, DAYS).orElse("0").hint("Days of float that no move may use.")),
    DELAY_COST(
            "Delay cost|Cost of delay|지연 비용",
            optional(SETTINGS, MONEY)
                    .orElse("0")
                    .hint("What a move must save for each day that an activity is delayed.")),
    MOVE_COST(
            "Move cost|Cost per move|Cost of a move|이동 비용|작업 이동 비용",
            optional(SETTINGS, MONEY)
                    .ifBlank("a tenth of the dearest truck when Careful, else 0")
                    .hint("What moving one activity must save.")),
    LATE_DAY_COST(
            "Late day cost|Cost per late day|Cost of a late day|Lateness cost|공기 지연 비용|준공 지연 비용",
            optional(SETTINGS, MONEY)
                    .ifBlank("five times the dearest truck when Careful or allowing for slips, else 0")
                    .hint("The price of finishing a day late.")),
    WAITING_COST(
            "Waiting cost|Cost of waiting|대기 비용",
            optional(SETTINGS, MONEY)
                    .ifBlank("the dearest truck")
                    .hint("With Allow for slips: the price of a day on which an activity stands, or a yard is over.")),
    ASSUME_PROGRESS(
            "Assume progress as planned|Assume progress|계획대로 진행 가정|계획대로 진행",
            optional(SETTINGS, YES_NO)
                    .orElse("No")
                    .hint("Yes takes progress, deliveries and stock from the last plan wherever you type none.")),
    CHANGE_THRESHOLD(
            "Change threshold|변경 기준|변경 임계값",
            optional(SETTINGS, new Kind.Share(0.999))
                    .orElse("1 %")
                    .hint("The last plan is kept unless a new one saves this share of the remaining cost.")),
    USE_SCHEDULED_DATES(
            "Use scheduled dates|Use schedule dates|Use scheduler dates|Scheduled dates|계획 날짜 사용|공정표 날짜 사용",
            optional(SETTINGS, YES_NO)
                    .orElse("Yes")
                    .hint("No passes over Start and Finish on Activities, and plans by durations and links alone.")),
    HOURS_PER_DAY(
            "Hours per day|Hours a day|Hours/day|Working hours per day|Work hours per day|일일 작업 시간|하루 작업 시간|일일 근무 시간",
            optional(SETTINGS, new Kind.Between(1, 24))
                    .orElse("8")
                    .hint("Turns durations in hours into working days.")),
    EXTRA_DAYS(
            "Extra working days|Extra days|추가 근무일",
            optional(SETTINGS, TEXT)
                    .hint("Dates outside the Working days on which the site works, with commas between.")),
    LAG_CALENDAR(
            "Lag calendar|래그 달력",
            optional(SETTINGS, Kind.Choice.of("Site", "Predecessor", "Successor"))
                    .orElse("Site")
                    .hint("Whose working days a lag counts.")),
    YARD_STUDY(
            "Yard study|Yard size study|야적장 분석",
            optional(SETTINGS, YES_NO).orElse("No").hint("Yes adds the sheet Yard Size: cost against capacity.")),
    METHOD(
            "Method|방법",
            optional(SETTINGS, Kind.Choice.of("best", "published"))
                    .ifBlank("best")
                    .hint(
                            "published is the article's method. This and the rows below steer the search, and are seldom needed.")),
    POPULATION(
            "Population|Population size|개체 수|모집단 크기",
            optional(SETTINGS, new Kind.Whole(2, Choices.MOST_INDIVIDUALS))
                    .hint("Plans in each generation of the search.")),
    GENERATIONS(
            "Generations|Number of generations|세대 수",
            optional(SETTINGS, new Kind.Whole(0, Choices.MOST_GENERATIONS)).hint("Rounds of the search.")),
    CROSSOVER_RATE(
            "Crossover rate|교차율|교배율",
            optional(SETTINGS, new Kind.Share(1)).hint("The share of new plans that have two parents.")),
    CROSSOVER_POINTS(
            "Crossover points|교차점 수|교차점",
            optional(SETTINGS, new Kind.Whole(1, Choices.MOST_POINTS)).hint("The cuts in a crossover.")),
    MUTATION_RATE(
            "Mutation rate|돌연변이율|변이율",
            optional(SETTINGS, new Kind.Share(1)).hint("Each activity's chance of a random change.")),
    ELITE(
            "Elite|Elite size|Elitism|엘리트|엘리트 수",
            optional(SETTINGS, new Kind.Whole(0, Choices.MOST_INDIVIDUALS - 1))
                    .hint("The best plans that pass to the next generation unchanged.")),
    SEED(
            "Seed|Random seed|시드",
            optional(SETTINGS, new Kind.Whole(-1_000_000_000_000L, 1_000_000_000_000L))
                    .ifBlank("1")
                    .hint("Another whole number gives another search."));

    private final String names;

    @SuppressWarnings("ImmutableEnumChecker") // An Input is a record of immutable values.
    private final Input input;

    Setting(String names, Input input) {
        this.names = names;
        this.input = input;
    }

    public Input input() {
        return input;
    }

    @Override
    public String names() {
        return names;
    }

    public static Optional<Setting> spelled(String key) {
        return Arrays.stream(values()).filter(one -> one.keys().contains(key)).findFirst();
    }
}
