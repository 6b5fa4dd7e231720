package dev.laydown.workbook.layout;

import static dev.laydown.workbook.layout.Input.extra;
import static dev.laydown.workbook.layout.Input.optional;
import static dev.laydown.workbook.layout.Input.required;
import static dev.laydown.workbook.layout.Input.several;
import static dev.laydown.workbook.layout.Input.usual;
import static dev.laydown.workbook.layout.Kind.Plain.CODE;
import static dev.laydown.workbook.layout.Kind.Plain.DATE;
import static dev.laydown.workbook.layout.Kind.Plain.DAY;
import static dev.laydown.workbook.layout.Kind.Plain.DAYS;
import static dev.laydown.workbook.layout.Kind.Plain.MONEY;
import static dev.laydown.workbook.layout.Kind.Plain.NUMBER;
import static dev.laydown.workbook.layout.Kind.Plain.POSITIVE_QUANTITY;
import static dev.laydown.workbook.layout.Kind.Plain.TEXT;
import static dev.laydown.workbook.layout.Kind.Plain.WEEKDAYS;
import static dev.laydown.workbook.layout.Kind.Plain.YES_NO;
import static dev.laydown.workbook.layout.TableKind.ACTIVITIES;
import static dev.laydown.workbook.layout.TableKind.CLOSURES;
import static dev.laydown.workbook.layout.TableKind.HOLIDAYS;
import static dev.laydown.workbook.layout.TableKind.LINKS;
import static dev.laydown.workbook.layout.TableKind.MATERIALS;
import static dev.laydown.workbook.layout.TableKind.ORDERS;
import static dev.laydown.workbook.layout.TableKind.PLACED;
import static dev.laydown.workbook.layout.TableKind.QUANTITIES;
import static dev.laydown.workbook.layout.TableKind.SETTINGS;
import static dev.laydown.workbook.layout.TableKind.TRUCKS;
import static dev.laydown.workbook.layout.TableKind.YARDS;

import dev.laydown.model.Limits;
import dev.laydown.text.Words;
import dev.laydown.workbook.layout.Input.Role;
import dev.laydown.workbook.layout.Kind.Plain;
import java.util.List;

/**
 * The declaration of each column that is read. A table's columns stand in this order in the template, and the earlier
 * of two gets a spelling that both have.
 */
public enum Field implements Named {
    ID(
            "ID|Activity ID|Task ID|Activity code|Task code|Act ID|Activity No|Task No|Code|공종 ID|공종 코드|작업 ID|작업 코드|공종|Activity|Task|작업|아이디|코드|No|번호|Unique ID|WBS|Unique task ID|UID|Ref|Activity ref|Task ref|Activity number|Task number|Line|Line No|Row|Row number|Item No|Outline number|순번",
            required(ACTIVITIES, CODE).hint("A short code of your choice, such as A100. Each is used once.")),
    NAME(
            "Name|Activity name|Task name|Description|Activity description|공종명|작업명|작업 이름|이름|명칭|Activity|Task|공종|Task description|Primary|Primary column|Title|작업 내용",
            usual(ACTIVITIES, TEXT)),
    DURATION(
            "Duration|Original duration|Planned duration|Duration days|Duration in days|Orig dur|Dur|OD|Target drtn hr cnt|Scheduled duration|Days|No of days|기간|공기|작업 기간|소요 기간|소요 일수|일수|Duration hours|Duration hrs|Duration in hours",
            required(ACTIVITIES, DAYS).hint("Working days. 0 makes a milestone.")),
    /** Beside a Duration, which may count calendar days, it is the one read. */
    WORK_DAYS(
            "Working days|Work days|Work day|Working duration|Duration working days|Duration work days|Business days|Net days|WD|작업 일수|작업일|실 작업일|실 작업 일수|근무 일수",
            extra(ACTIVITIES, DAYS)),
    DURATION_UNIT("Duration unit|Duration units|Time unit|Time units|기간 단위", extra(ACTIVITIES, TEXT)),
    PREDECESSORS(
            "Predecessors|Predecessor|Preceding|Preceding activity|Preceding activities|Predecessor IDs|Predecessor ID|Predecessor activities|Pred list|Preds|Pred|Preceded by|Depends on|After|Follows|Prerequisites|Dependencies|Dependency|Unique ID predecessors|WBS predecessors|선행 공종|선행 작업|선행 공정|선행 관계|선행",
            usual(ACTIVITIES, CODE)
                    .hint(
                            "IDs with commas between. A link is finish-to-start unless you add a type and a lag: A, B SS+2, C FF-1.")),
    /** Primavera's list with link types and lags. Where it stands beside its bare list, it is the one read. */
    PREDECESSOR_DETAILS("Predecessor details|Pred details|선행 상세", extra(ACTIVITIES, CODE)),
    /** Read only where no predecessors are given. */
    SUCCESSORS(
            "Successor details|Succ details|Successors|Successor|Succ list|후속 작업|후속 공종|후행 작업|후행 공종",
            extra(ACTIVITIES, CODE)),
    LINK_FROM(
            "Predecessor|Predecessor ID|Predecessor activity ID|Predecessor activity|Predecessors|Pred task ID|Pred ID|Pred|From|From ID|From activity|From task|선행 작업|선행 공종|선행",
            required(LINKS, CODE)),
    LINK_TO(
            "Successor|Successor ID|Successor activity ID|Successor activity|Succ ID|Succ|To|To ID|To activity|To task|Task ID|Activity ID|Activity|Task|후속 작업|후속 공종|후행 작업|후행 공종|후속|후행",
            required(LINKS, CODE)),
    LINK_TYPE(
            "Link type|Relationship type|Relationship|Relation type|Relation|Rel type|Dependency type|Predecessor type|Pred type|Type|관계|관계 유형|연결 유형",
            extra(ACTIVITIES, TEXT).also(Role.EXTRA, LINKS)),
    LAG(
            "Lag|Lag days|Lag hr cnt|Lag hours|Lag time|Lead/lag|Lag/lead|Link lag|지연 시간|래그",
            extra(ACTIVITIES, TEXT).also(Role.EXTRA, LINKS)),
    NOT_BEFORE(
            "Not before|Start no earlier than|Start on or after|Not earlier than|SNET|Earliest start|Earliest start date|Earliest begin|착수 가능일|시작 가능일",
            optional(ACTIVITIES, DAY).ifBlank("day 1").hint("The first date or day number on which it may start.")),
    CAN_SPLIT(
            "Can split|Can be split|Splittable|Split|Allow splitting|Leveling can split|분할 가능|분할 허용|분할",
            optional(ACTIVITIES, YES_NO).ifBlank("the setting Allow splitting").hint("Whether it may pause once.")),
    FIXED(
            "Fixed|Locked|Pinned|고정|고정 여부",
            optional(ACTIVITIES, YES_NO).orElse("No").hint("Yes keeps it on its early dates.")),
    ACTUAL_START(
            "Actual start|Actual start date|Actual start day|Act start|Act start date|Actual begin|Started on|실적 시작|실적 시작일|실제 시작|실제 시작일|실제 시작 날짜|실제 착수일",
            usual(ACTIVITIES, DAY).hint("When re-planning: the date or day on which it started.")),
    ACTUAL_FINISH(
            "Actual finish|Actual finish date|Actual finish day|Actual end|Act finish|Act end date|Actual end date|Actual completion|Finished on|Completed on|Date completed|실적 종료|실적 종료일|실적 완료일|실제 완료|실제 완료일|실제 완료 날짜|실제 종료|실제 종료일",
            usual(ACTIVITIES, DAY).hint("When re-planning: the date or day on which it finished.")),
    REMAINING(
            "Remaining days|Remaining duration|Days remaining|Days left|Remaining|Rem dur|Duration remaining|Remain drtn hr cnt|잔여 일수|잔여 기간|남은 기간",
            usual(ACTIVITIES, DAYS)
                    .ifBlank("its duration less the days gone, and at least 1")
                    .hint("For work under way: the working days left after the Status date.")),
    DEADLINE(
            "Deadline|Deadline date|Deadline day|Finish no later than|Finish on or before|Finish by|FNLT|마감일|완료 기한|기한|최종 기한",
            optional(ACTIVITIES, DAY).hint("No move makes it finish after this date or day number.")),
    CREWS(
            "Crews|Crew|Crews needed|Gangs|Gang|작업조|작업반|투입 인원 장비|Resource names|Resources|Resource list|자원 이름",
            optional(ACTIVITIES, TEXT)
                    .hint(
                            "What it takes each day from the Crews table on Site Conditions, such as Fixers: 4; Crane. A bare name is 1.")),
    START(
            "Start|Start date|Start day|Begin date|Begin|Scheduled start|Forecast start|Current start|Early start|Early start date|Planned start|Planned start date|Plan start|Target start date|시작|시작일|시작 날짜|착수일|계획 시작일|시작 예정일",
            optional(ACTIVITIES, DAY)
                    .hint("Your scheduler's start date, if you have one. The activity does not start before it.")),
    FINISH(
            "Finish|Finish date|Finish day|End date|End|Scheduled finish|Forecast finish|Current finish|Early finish|Early finish date|Early end date|Planned finish|Planned finish date|Planned end|Planned end date|Plan finish|Target end date|완료일|종료일|완료 날짜|종료|종료 날짜|계획 종료일|계획 완료일|완료 예정일|종료 예정일",
            optional(ACTIVITIES, DAY)
                    .hint("Your scheduler's finish date. The activity lasts the working days from Start to Finish.")),
    LOCATION(
            "Location|Locations|Storey|Floor|Zone|위치|층|구역",
            optional(ACTIVITIES, TEXT)
                    .hint(
                            "A floor or zone, or several with commas between. It finds the work for the lines of a Bill.")),
    CALENDAR(
            "Calendar|Calendar name|Task calendar|Activity calendar|Calendar ID|Clndr id|달력|작업 달력",
            optional(ACTIVITIES, TEXT)
                    .ifBlank("the site's")
                    .hint("Its own working days: a name from the Calendars table, or a week such as Mon-Sat.")),
    RESUME(
            "Resume|Resumes on|Resume date|Remaining early start|Restart date|재개일",
            optional(ACTIVITIES, DAY)
                    .ifBlank("the day after the Status date")
                    .hint("For work under way that stands still: the date or day on which it goes on.")),
    PARENT("Parent|Parent ID|Summary ID|상위 작업", extra(ACTIVITIES, CODE)),
    LATE_FINISH("Late finish|Late finish date|Late end date|Latest finish|늦은 완료 날짜", extra(ACTIVITIES, DAY)),
    CONSTRAINT_TYPE(
            "Constraint type|Constraint|Primary constraint|Primary constraint type|Cstr type|제한 종류|제한 조건|제약 조건|제약 유형",
            extra(ACTIVITIES, TEXT)),
    CONSTRAINT_DATE("Constraint date|Primary constraint date|Cstr date|제한 날짜|제약 날짜|제약일", extra(ACTIVITIES, DAY)),
    SECOND_CONSTRAINT_TYPE(
            "Secondary constraint|Secondary constraint type|Cstr type2|보조 제약 조건", extra(ACTIVITIES, TEXT)),
    SECOND_CONSTRAINT_DATE("Secondary constraint date|Cstr date2|보조 제약일", extra(ACTIVITIES, DAY)),
    OUTLINE_LEVEL("Outline level|WBS level|Indent level|Outline|개요 수준|Level|Lvl|레벨|수준", extra(ACTIVITIES, TEXT)),
    WBS("WBS|Outline number|Outline No|WBS number|WBS No|WBS code|개요 번호", extra(ACTIVITIES, CODE)),
    SUMMARY("Summary|Is summary|Summary task|요약|요약 작업", extra(ACTIVITIES, YES_NO)),
    ACTIVE("Active|Is active|Active task|Enabled|Include|Included|In scope|활성|사용 여부", extra(ACTIVITIES, YES_NO)),
    INACTIVE(
            "Inactive|Is inactive|Cancelled|Canceled|Exclude|Excluded|Deleted|Delete this row|Delete record flag|Deletion indicator|비활성|취소 여부",
            extra(ACTIVITIES, YES_NO).also(Role.EXTRA, LINKS, QUANTITIES, PLACED)),
    MILESTONE("Milestone|Is milestone|중요 시점|마일스톤", extra(ACTIVITIES, YES_NO)),
    ACTIVITY_TYPE("Activity type|Task type|Row type|작업 유형", extra(ACTIVITIES, TEXT)),
    WORK_STATUS(
            "Status|Activity status|Task status|Status code|Progress status|State|상태|작업 상태|진행 상태|진행 현황",
            extra(ACTIVITIES, TEXT)),
    PERCENT_COMPLETE(
            "% complete|Percent complete|Per cent complete|Percentage complete|Pct complete|Complete pct|Activity % complete|Duration % complete|Physical % complete|Phys complete pct|Overall percent complete|% work complete|% comp|% completed|Percent completed|Complete|Completed|Done|% done|Percent done|Completion|Progress|Finished|완료율|진행률|진행율|진척률|진척율|진도율|공정률|완료 여부",
            extra(ACTIVITIES, TEXT)),
    ACTIVITY(
            "Activity|Activity ID|Task ID|Activity code|Task code|ID|Task|Code|공종 ID|공종 코드|작업 ID|공종|작업|Activity name|Task name|공종명|작업명|Act ID|Activity No|Activity ref|WBS|작업 코드",
            required(QUANTITIES, new Kind.NameIn(ACTIVITIES)).hint("An ID from the Activities sheet.")),
    MATERIAL(
            "Material|Material name|Materials|Resource name|Resource|자재|자재명|재료|품목|품명",
            required(MATERIALS, new Kind.NameIn(MATERIALS))
                    .also(Role.USUAL, QUANTITIES, TRUCKS)
                    .also(Role.EXTRA, CLOSURES)
                    .also(Role.REQUIRED, PLACED, ORDERS, TableKind.ACTIONS, TableKind.QUOTES)),
    /** In an order log with no Material, it is that. */
    DESCRIPTION(
            "Description|Item description|Material description|Line description|Item name|Product name|Product|Short text|Goods|Particulars|Item|내역|명칭|품목명",
            extra(QUANTITIES, TEXT).also(Role.EXTRA, PLACED)),
    TOTAL(
            "Total|Total quantity|Total qty|Quantity|Qty|Material quantity|Budgeted units|총량|총 물량|총 수량|합계|물량|수량|자재량|Quantities|Qnty|Quant|Bill qty|BOQ qty|BOQ quantity|Net quantity|Net qty|Gross quantity|Gross qty|Required quantity|Quantity required|Qty required|Tonnage|Weight|Total weight|중량|설계 수량|산출 수량|계약 수량|소요량|소요 수량",
            usual(QUANTITIES, Plain.QUANTITY)
                    .hint(
                            "All that the activity uses, in the material's unit. If you also type the days, they must add up to it.")),
    QUANTITY_LEFT(
            "Quantity left|Qty left|Remaining quantity|Quantity remaining|Remaining qty|Remaining units|잔여 물량|잔여 수량|잔량",
            extra(QUANTITIES, Plain.QUANTITY)
                    .ifBlank("its share of the days to go")
                    .hint("Of work under way: what it has still to use after the Status date.")),
    DAILY(
            "Daily quantities|Daily quantity|Daily material quantity|Daily material quantities|Daily use|Daily|일별 물량|일일 물량|일별 자재량|일일 자재량|일별 수량",
            extra(QUANTITIES, TEXT)),
    BILL_TEXT(
            "Bill text|Bill wording|Bill words|내역 문구",
            required(TableKind.RECIPES, TEXT).hint("Words that a line of the Bill must hold.")),
    RECIPE_MATERIAL(
            "Material|Material name|Materials|자재|자재명",
            required(TableKind.RECIPES, TEXT).hint("What to buy for such a line, or none.")),
    FACTOR(
            "Factor|Conversion factor|환산 계수",
            usual(TableKind.RECIPES, TEXT)
                    .ifBlank("the line's own quantity")
                    .hint("How much of the material one unit of the line takes.")),
    BILL_QUANTITY(
            "Quantity|Qty|Quantities|Qnty|Quant|Total quantity|Total qty|Bill qty|Bill quantity|BOQ qty|BOQ quantity|Net quantity|Net qty|Contract quantity|Contract qty|Estimated quantity|Estimated qty|Est qty|Approx qty|수량|물량|총 수량|설계 수량|산출 수량|계약 수량|จำนวน|ปริมาณ|Hoeveelheid|Menge|Quantité|Cantidad|Total|합계|계"
                    + "|Volume|Net volume|Gross volume|Area|Net area|Gross area|Net side area|Length|Total length|Weight|Total weight|Mass|Tonnage|Count|중량|면적|체적|길이",
            required(TableKind.BILL, Plain.QUANTITY)),
    BILL_DESCRIPTION(
            "Description|Item description|Description of work|Description of works|Description of item|Description of items|Particulars|Name|Item name|Type|Type name|Family|Family and type|Material|Material name|Material description|Product|Product name|Goods|Work item|Details|품명|품목|명칭|공종|공종명|자재명|내역|รายการ|Omschrijving|Bezeichnung|Kurztext|Désignation|Descripción|Item|Activity",
            several(TableKind.BILL)),
    SIZE(
            "Size|Spec|Specification|Dia|Diameter|Bar size|Bar dia|Thickness|Grade|Dimensions|규격|치수|두께|ขนาด",
            several(TableKind.BILL)),
    BILL_LOCATION(
            "Location|Storey|Building storey|Level|Floor|Story|Base level|Base constraint|Reference level|Zone|위치|층|구역|Verdieping|Geschoss",
            extra(TableKind.BILL, TEXT)),
    /** Its title is the location. */
    LOCATION_QUANTITY("Location quantity|위치별 수량", several(TableKind.BILL)),
    BILL_ACTIVITY("Activity|Activity ID|Activity code|Task|Task ID|공종 ID|작업 ID", extra(TableKind.BILL, CODE)),
    ITEM(
            "Item number|Item No|Item|No|Nr|Ref|Item ref|Item code|Code|S No|SN|Sl No|Sr No|Serial No|Line|Pos|Mark|Bar mark|ID|Element ID|GUID|Global ID|번호|순번|연번|코드|ลำดับ|ลำดับที่",
            extra(TableKind.BILL, CODE)),
    /** Words of a line that do not name it. */
    REMARKS(
            "Text|Remarks|Remark|Notes|Note|Comments|Comment|Section|Trade|Element|Category|Class|Model|Model No|Brand|Make|Manufacturer|Colour|Color|Shape|Shape code|비고|หมายเหตุ",
            several(TableKind.BILL)),
    RATE("Rate|Unit rate|Unit price|Price|Unit cost|단가|Einheitspreis|Prix unitaire", extra(TableKind.BILL, MONEY)),
    AMOUNT("Amount|Total amount|Total price|Total cost|금액", extra(TableKind.BILL, MONEY)),
    SETTING("Setting|Settings|Parameter|Condition|Item|설정|항목|설정 항목", required(SETTINGS, TEXT)),
    VALUE("Value|Values|값|설정값", required(SETTINGS, TEXT)),
    UNIT(
            "Unit|Units|UoM|Unit of measure|Unit of measure code|Purchase UOM|Purchase unit|Order UOM|Order unit|단위|หน่วย|Eenheid|Einheit|Unité|Unidad",
            usual(MATERIALS, TEXT)
                    .also(Role.EXTRA, QUANTITIES, TRUCKS, PLACED, TableKind.BILL, TableKind.QUOTES)
                    .hint("Such as t, m3 or pallet. All of this material's quantities are in it.")),
    SPACE(
            "Space per unit|Area per unit|Space|Footprint|단위당 면적|단위 면적|단위당 공간",
            usual(MATERIALS, NUMBER)
                    .orElse("1")
                    .hint("The yard space that one unit takes, in the unit of Yard capacity.")),
    MINIMUM(
            "Minimum order|Min order|Minimum order quantity|Min order quantity|Min order qty|Minimum|Min|MOQ|최소 주문량|최소 발주량|최소 주문|최소 발주",
            usual(MATERIALS, Plain.QUANTITY).orElse("0").hint("The least that one truck may bring.")),
    MAXIMUM(
            "Maximum order|Max order|Maximum order quantity|Max order quantity|Max order qty|Maximum|Max|최대 주문량|최대 발주량|최대 주문|최대 발주",
            required(MATERIALS, POSITIVE_QUANTITY)
                    .hint("The most that one truck may bring. In a Load group it may be blank.")),
    STEP(
            "Order step|Order multiple|Order increment|Step|주문 단위|발주 단위",
            usual(MATERIALS, POSITIVE_QUANTITY).orElse("1").hint("Orders are multiples of this.")),
    SAFETY_DAYS(
            "Safety days|Safety stock days|Days of cover|안전 일수|안전 재고 일수|안전 재고일",
            usual(MATERIALS, DAYS).orElse("1").hint("Stock should always cover so many days of work ahead.")),
    LEAD_TIME(
            "Lead time|Lead time days|Lead time in days|Lead time working days|Lead time in working days|Lead time calendar days|Lead time in calendar days|Lead time weeks|Lead time in weeks|Lead weeks|Lead days|Lead|리드 타임|조달 기간|납기",
            usual(MATERIALS, DAYS).orElse("0").hint("Working days from placing an order to its delivery.")),
    LEAD_TIME_UNIT(
            "Lead time unit|Lead time units|Lead time UoM|리드 타임 단위|납기 단위",
            extra(MATERIALS, TEXT).ifBlank("working days")),
    DELIVERIES(
            "Deliveries per day|Deliveries a day|Deliveries/day|Max deliveries per day|Trucks per day|일일 납품 횟수|일일 배송 횟수|일일 반입 횟수",
            usual(MATERIALS, new Kind.Whole(1, Limits.DELIVERIES_PER_DAY))
                    .orElse("1")
                    .ifBlank("1, or no limit for what is not Stored")
                    .hint("The most trucks of this material on one day.")),
    STOCK(
            "Stock on hand|On hand|Current stock|Opening stock|Initial stock|Stock count|Stock|Inventory|현재 재고|현재고|보유 재고|재고|재고량",
            usual(MATERIALS, Plain.QUANTITY)
                    .orElse("0")
                    .hint("What is in the yard at the close of the Status date, or before day 1.")),
    COUNTED_ON(
            "Counted on|Count date|재고 조사일|실사일",
            optional(MATERIALS, DAY)
                    .ifBlank("worked out from when the number changed")
                    .hint("The date of that count. Type it when a new count is the same number as the last.")),
    HOLDING_COST(
            "Holding cost|Storage cost|Carrying cost|보관비|보관 비용|재고 유지비",
            optional(MATERIALS, MONEY)
                    .ifBlank("its Unit price at the Carrying rate")
                    .hint("The cost of keeping one unit in the yard for one day.")),
    SUPPLIER(
            "Supplier|Supplier name|Suppliers|Vendor name|Buy-from vendor name|Vendor|Merchant|공급 업체|공급사|공급처|납품 업체|납품처|거래처|업체|업체명",
            optional(MATERIALS, TEXT)
                    .also(Role.REQUIRED, TableKind.SUPPLIERS, TableKind.QUOTES)
                    .also(Role.EXTRA, PLACED, ORDERS, TRUCKS)
                    .hint("Who sells it. Each supplier gets a page of call-offs.")),
    FROM_LOAD(
            "From load|Load from|Price break|Break|적용 적재량",
            usual(TableKind.QUOTES, Plain.QUANTITY)
                    .orElse("0")
                    .hint("The least that the truck must carry for this price, in the unit of Up to.")),
    VALID_FROM(
            "Valid from|Effective from|Effective date|적용일|적용 시작일",
            usual(TableKind.QUOTES, DAY).ifBlank("the start").hint("The first delivery date at this price.")),
    UNIT_PRICE(
            "Unit price|Price per unit|Unit cost|Cost per unit|Unit rate|Price|단가|자재 단가",
            optional(MATERIALS, MONEY)
                    .also(Role.REQUIRED, TableKind.QUOTES)
                    .also(Role.EXTRA, PLACED)
                    .hint("The price of one unit. Dear goods come later, and less of them is left over.")),
    QUOTED_LEAD_TIME(
            "Lead time|Lead time days|Lead days|리드 타임|조달 기간|납기",
            optional(TableKind.QUOTES, DAYS).ifBlank("the material's").hint("This supplier's own, in working days.")),
    DELIVERY_DAYS(
            "Delivery days|Delivery weekdays|Delivery day|Days of delivery|Delivers on|납품 요일|배송 요일|반입 요일|납품 가능 요일",
            optional(MATERIALS, WEEKDAYS)
                    .ifBlank("every working day")
                    .hint("The weekdays on which it can come, such as Mon, Wed, Fri. Needs a Start date.")),
    STORED(
            "Stored|Storable|Can be stored|Stocked|보관 여부|보관 가능|저장 여부|저장 가능|야적 여부|보관|저장",
            optional(MATERIALS, YES_NO)
                    .orElse("Yes")
                    .hint("No for ready-mix and the like, which comes on the day that it is used.")),
    YARD(
            "Yard|Yard name|Stock yard|야적장|야적장명",
            optional(MATERIALS, new Kind.NameIn(YARDS))
                    .ifBlank("the main yard")
                    .hint("Where it is kept: a name from the Yards table.")),
    NOTICE(
            "Notice|Notice days|Notice period|Days of notice|변경 통보 일수",
            optional(MATERIALS, DAYS)
                    .ifBlank("no move by choice")
                    .hint("The working days that the supplier needs to move an order.")),
    LATE_TRUCKS(
            "Late trucks|Late deliveries|Share of late trucks|납품 지연율",
            optional(MATERIALS, new Kind.Share(1))
                    .orElse("15 %")
                    .hint("With Allow for slips: the share of loads that come one to three days late.")),

    LOAD_GROUP(
            "Load group|Truck group|Delivery group|혼적 그룹|적재 그룹",
            optional(MATERIALS, TEXT)
                    .ifBlank("trucks of its own")
                    .hint(
                            "Materials with the same name here share their trucks. Name the group under Material in the Trucks table.")),
    LOAD_PER_UNIT(
            "Load per unit|Truck load per unit|단위당 적재량",
            optional(MATERIALS, POSITIVE_QUANTITY)
                    .orElse("1")
                    .hint("What one unit takes of a truck, in the unit of Up to.")),
    WASTE(
            "Waste|Wastage|Waste factor|Waste allowance|Waste rate|Waste percent|할증|할증률|할증율|로스율",
            optional(MATERIALS, new Kind.Share(0.999))
                    .also(Role.EXTRA, QUANTITIES)
                    .also(Role.USUAL, TableKind.RECIPES)
                    .hint("A share that is added to the quantities, such as 5 %.")),
    SHELF_LIFE(
            "Shelf life|Shelf life days|보관 기한|유효 기간",
            optional(MATERIALS, DAYS)
                    .ifBlank("no limit")
                    .hint("No more is brought than the work of so many days will use.")),
    WORK(
            "Work|Work name|공종|작업",
            usual(TableKind.RECIPES, TEXT).hint("Words of the names of the activities that use it.")),
    USE_ON(
            "Use on|Used on|사용일|사용 시점",
            extra(QUANTITIES, TEXT)
                    .also(Role.USUAL, TableKind.RECIPES)
                    .ifBlank("Evenly")
                    .hint("Evenly, First day, Last day, or such as 3 pours.")),
    DRAFT(
            "Draft|초안",
            usual(TableKind.RECIPES, TEXT).hint("The import's note. Clear it once you have checked the row.")),
    UP_TO(
            "Up to|Truck capacity|Capacity|Truck size|Max load|Load|적재량|최대 적재량|적재 용량|이하",
            required(TRUCKS, POSITIVE_QUANTITY)
                    .hint("The most that this truck carries, in the material's unit. One row for each size.")),
    COST(
            "Cost|Delivery cost|Truck cost|Transport cost|Price|비용|운반비|운송비|운임",
            required(TRUCKS, MONEY).hint("The price of one delivery on this truck, full or not.")),
    MINIMUM_LOAD(
            "Minimum load|Min load|Smallest load|최소 적재량",
            optional(TRUCKS, Plain.QUANTITY).orElse("0").hint("The least that the supplier sends on this truck.")),
    YARD_NAME(
            "Yard|Yard name|Stock yard|Storage area|Laydown area|야적장|야적장명|보관 장소",
            required(YARDS, TEXT).ifBlank("the main yard").hint("A name of your choice, such as Dry store.")),
    FROM(
            "From|From day|From date|Valid from|Effective from|Starting|Start|Start date|적용일|적용 시작일|시작일|부터",
            usual(YARDS, DAY)
                    .ifBlank("the start")
                    .hint(
                            "The date or day number from which it has this capacity. A named yard has no room before its first row.")),
    CAPACITY(
            "Capacity|Yard capacity|Storage capacity|Yard size|용량|야적장 용량|야적 용량|면적",
            required(YARDS, Plain.QUANTITY)
                    .hint("The space that it holds, in the unit of its materials' Space per unit. 0 closes it.")),
    CLOSED_SUPPLIER(
            "Supplier|Supplier name|Suppliers|Vendor|Vendor name|Merchant|공급 업체|공급사|공급처|납품 업체|납품처|거래처|업체|업체명",
            usual(CLOSURES, TEXT).ifBlank("the site itself").hint("A supplier from the Materials table.")),
    CLOSED_FROM(
            "Closed from|Closure from|Closure start|Shut from|Shutdown from|First closed day|휴무 시작|휴무 시작일|휴업 시작일|From|Start|Start date|시작일",
            required(CLOSURES, DAY).hint("The first date or day number with no deliveries.")),
    CLOSED_TO(
            "Closed to|Closed until|Closed till|Closed through|Closure to|Closure end|Shut to|Shutdown to|Last closed day|휴무 종료|휴무 종료일|휴업 종료일|To|Until|End|End date|종료일",
            required(CLOSURES, DAY).hint("The last date or day number with no deliveries.")),
    CREW(
            "Crew|Crew name|Crews|Gang|Trade|Resource|Resource name|작업조|작업반|직종|자원",
            required(TableKind.CREWS, TEXT).hint("A trade, a crane or anything else that activities share.")),
    AVAILABLE(
            "Available|Availability|Number available|Max available|Max units|가용 인원|가용 수량|가용량|가용|보유 인원",
            required(TableKind.CREWS, NUMBER)
                    .ifBlank("the most that the early schedule takes on one day")
                    .hint("How many there are on any day.")),
    CALENDAR_NAME(
            "Calendar|Calendar name|달력",
            required(TableKind.CALENDARS, TEXT).hint("A name of your choice, such as Curing.")),
    CALENDAR_WEEK(
            "Working days|Working week|근무 요일",
            required(TableKind.CALENDARS, WEEKDAYS).hint("Its weekdays, such as Mon-Sat.")),
    DAYS_OFF(
            "Days off|휴무일",
            usual(TableKind.CALENDARS, TEXT)
                    .ifBlank("the site's Holidays, or none for a seven-day week")
                    .hint("Dates such as 2027-05-03, 2027-12-24 to 2028-01-02; or None.")),
    EXTRA_DAYS("Extra days|추가 근무일", usual(TableKind.CALENDARS, TEXT).hint("Dates outside its week that are worked.")),
    PAYMENT_DAYS(
            "Payment days|Days to pay|Credit days|결제 일수|지급 기일",
            usual(TableKind.SUPPLIERS, new Kind.Whole(0, 1000))
                    .orElse("0")
                    .hint("Calendar days from a delivery until its money is due.")),
    LANGUAGE(
            "Language|Call-off language|언어",
            usual(TableKind.SUPPLIERS, TEXT).ifBlank("English").hint("That of its call-off: English or Korean.")),
    HOLIDAY(
            "Holiday|Holidays|Holiday date|Non-working day|Non-working days|휴일|공휴일|휴무일",
            required(HOLIDAYS, DATE).also(Role.EXTRA, CLOSURES).hint("A date on which nobody works.")),
    DELIVERY(
            "Delivery|Delivery day|Delivery date|Due|Due date|납품일|반입일|입고일|배송일|Expected delivery|Expected delivery date|Expected receipt date|Expected date|Expected arrival|Planned receipt date|Requested receipt date|Requested delivery date|Requested date|Required by|Required date|Date required|Need by date|Schedule date|Scheduled date|Deliv date|납기|납기일|납품 예정일|입고 예정일",
            required(PLACED, DAY).hint("The date or day number on which it arrives.")),
    CONFIRMED(
            "Confirmed date|Confirmed delivery|Confirmed delivery date|Revised delivery|Revised delivery date|Revised date|Promised date|Promised receipt date|Promised delivery date|ETA|확정 납기|확정 납기일|변경 납기일",
            extra(PLACED, DAY).ifBlank("the Delivery")),
    ORDER_DAY("Order day", usual(ORDERS, DAY)),
    ORDER_DATE("Order date", usual(ORDERS, DAY)),
    DELIVERY_DAY("Delivery day", required(ORDERS, DAY)),
    DELIVERY_DATE("Delivery date", usual(ORDERS, DAY)),
    QUANTITY(
            "Quantity|Qty|Order quantity|수량|물량|발주량|주문량|Order qty|Ordered quantity|Ordered qty|Quantity ordered|Qty ordered|PO quantity|PO qty|발주 수량|주문 수량",
            required(PLACED, Plain.QUANTITY)
                    .also(Role.REQUIRED, ORDERS, TableKind.ACTIONS)
                    .hint("All that was ordered, in the material's unit.")),
    STATE("State", required(ORDERS, TEXT)),
    PO_NUMBER(
            "PO number|PO|PO No|Purchase order|Purchase order number|Purchase order No|PO ref|Order number|Order No|Order ref|Order reference|Document No|Document number|Purchasing document|발주 번호|주문 번호",
            usual(PLACED, CODE).also(Role.REQUIRED, ORDERS)),
    RECEIVED(
            "Received|Received quantity|Quantity received|Qty received|Received qty|Delivered quantity|Qty delivered|Delivered qty|Quantity delivered|Received to date|Received so far|Delivered to date|Delivered so far|Total received|Total delivered|Rec'd qty|Qty rec'd|Rcvd qty|Qty rcvd|Recvd qty|Qty recvd|GRN qty|GRN quantity|GR qty|GR quantity|Receipt qty|Receipt quantity|Goods received|Amount received|Delivered|Rec'd|Rcvd|Recvd|입고 수량|입고량|반입 수량|반입량|납품 수량|기입고량|기입고 수량|누계 입고량|입고 누계|수령 수량|검수 수량|입고",
            usual(PLACED, Plain.QUANTITY)
                    .also(Role.USUAL, ORDERS)
                    .ifBlank("all of it, once it is due")
                    .hint("The quantity that has come so far. Type 0 for a truck that is late.")),
    SHARE_RECEIVED(
            "% received|Received %|% delivered|Delivered %|Per received|입고율|입고률", extra(PLACED, new Kind.Share(0))),
    OUTSTANDING(
            "Outstanding|Outstanding quantity|Outstanding qty|Quantity outstanding|Qty outstanding|Open quantity|Open qty|Pending qty|Balance qty|Balance quantity|Remaining quantity|Remaining qty|Still to be delivered|미입고 수량|미입고량|잔량",
            extra(PLACED, Plain.QUANTITY)),
    RECEIVED_ON(
            "Received on|Date received|Received date|GRN date|Actual delivery|Actual delivery date|Delivered on|Date delivered|실입고일|실제 입고일",
            extra(PLACED, DAY)),
    REJECTED(
            "Rejected|Rejected quantity|Rejected qty|Quantity rejected|Qty rejected|Returned quantity|Returned qty|Qty returned|QC result|Inspection result|불합격 수량|불량 수량|반품 수량|검수 결과",
            extra(PLACED, Plain.QUANTITY)),
    CLOSED("Closed short|Short closed|Short close|Closed|Delivery completed|마감 여부|종결 여부", extra(PLACED, YES_NO)),
    RECEIPT(
            "Receipt number|Receipt No|GRN|GRN No|GRN number|Delivery note|Delivery note No|Delivery note number|Docket|Docket No|입고 번호",
            extra(PLACED, CODE)),
    STATUS(
            "Status|Order status|PO status|Delivery status|Line status|Purchase order status|Receipt status|Receiving status|State|Order state|PO state|상태|발주 상태|진행 상태|주문 상태|입고 상태|납품 상태|입고 여부|진행 현황",
            usual(PLACED, Kind.Choice.of("Open|미입고", "Received|입고 완료", "Cancelled|Canceled|취소"))
                    .orElse("Open")
                    .hint("Nothing more comes of an order that is Received or Cancelled.")),
    ORDER_ID(
            "Order ID|주문 ID",
            usual(PLACED, CODE)
                    .also(Role.USUAL, ORDERS)
                    .also(Role.REQUIRED, TableKind.ACTIONS)
                    .hint("Written by Laydown. Leave it blank on a row of your own.")),
    HAULAGE(
            "Haulage|Delivery charge|Carriage|Freight|운반비|운송비",
            extra(PLACED, MONEY).ifBlank("its share of the truck's Cost")),
    YOUR_NOTE("Your note", usual(ORDERS, TEXT)),
    ACTION("Action", required(TableKind.ACTIONS, TEXT)),
    TO_COME("To come", required(TableKind.ACTIONS, DAY)),
    DONE("Done", required(TableKind.ACTIONS, TEXT)),
    SCENARIO(
            "Scenario|Scenario name|시나리오",
            required(TableKind.WHAT_IF, TEXT)
                    .ifBlank("that of the row above")
                    .hint("A name of your choice. Rows with one name go together.")),
    SUBJECT(
            "Item|대상",
            usual(TableKind.WHAT_IF, CODE).hint("A material, Load group, yard or activity ID. Blank for a setting.")),
    INPUT(
            "Input|입력 항목",
            required(TableKind.WHAT_IF, TEXT)
                    .hint("The name of the setting or the column, such as Yard capacity or Unit price.")),
    NEW_VALUE(
            "Value|New value|값",
            required(TableKind.WHAT_IF, TEXT).hint("What you would type there. A dash clears it.")),
    ANSWER_SHEET("Sheet|Sheet name|Tab|Table|시트", usual(TableKind.COLUMNS, TEXT).ifBlank("every sheet")),
    ANSWER_COLUMN("Column|Column name|Header|열|열 이름", required(TableKind.COLUMNS, TEXT)),
    READ_AS(
            "Read as|Use as|Treat as|Means|의미",
            required(TableKind.COLUMNS, TEXT).ifBlank("no answer yet"));

    private final String names;

    @SuppressWarnings("ImmutableEnumChecker") // Words.keys is immutable.
    private final List<String> keys;

    @SuppressWarnings("ImmutableEnumChecker") // An Input is a record of immutable values.
    private final Input input;

    Field(String names, Input input) {
        this.names = names;
        keys = Words.keys(names);
        this.input = input;
    }

    @Override
    public List<String> keys() {
        return keys;
    }

    public Input input() {
        return input;
    }

    @Override
    public String names() {
        return names;
    }
}
