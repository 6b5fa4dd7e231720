package dev.laydown.workbook.layout;

/** The rows of the Settings table. */
public enum Setting implements Named {
    YARD_CAPACITY(
            "Yard capacity|Stock yard capacity|Storage capacity|Laydown capacity|Yard size|Yard|야적장 용량|야적 용량|야적장 크기|야적장 면적"),
    PROJECT("Project|Project name|프로젝트|프로젝트명|공사명|현장명"),
    CURRENCY("Currency|통화|화폐"),
    START_DATE("Start date|Project start|Project start date|Start|시작일|착공일|시작 날짜"),
    WORKING_DAYS("Working days|Working week|Work days|Work week|근무일|작업일|근무 요일|작업 요일"),
    ALLOW_SPLITTING("Allow splitting|Allow split|Splitting|Can split|분할 허용|작업 분할 허용|작업 분할"),
    FLOAT_RESERVE("Float reserve|Reserve float|Slack reserve|예비 여유|예비 여유 시간"),
    DELAY_COST("Delay cost|Cost of delay|지연 비용"),
    STATUS_DATE("Status date|Data date|Status day|As of|기준일|상황 보고 날짜|현황 기준일"),
    ASSUME_PROGRESS("Assume progress as planned|Assume progress|계획대로 진행 가정|계획대로 진행"),
    CHANGE_THRESHOLD("Change threshold|변경 기준|변경 임계값"),
    YARD_STUDY("Yard study|Yard size study|야적장 분석"),
    METHOD("Method|방법"),
    POPULATION("Population|Population size|개체 수|모집단 크기"),
    GENERATIONS("Generations|Number of generations|세대 수"),
    CROSSOVER_RATE("Crossover rate|교차율|교배율"),
    CROSSOVER_POINTS("Crossover points|교차점 수|교차점"),
    MUTATION_RATE("Mutation rate|돌연변이율|변이율"),
    ELITE("Elite|Elite size|Elitism|엘리트|엘리트 수"),
    SEED("Seed|Random seed|시드");

    private final String names;

    Setting(String names) {
        this.names = names;
    }

    @Override
    public String names() {
        return names;
    }
}
