package dev.laydown.workbook.layout;

/** The columns that are read. */
public enum Field implements Named {
    ID(
            "ID|Activity ID|Task ID|Activity code|Task code|Act ID|Activity No|Task No|Code|공종 ID|공종 코드|작업 ID|작업 코드|공종|Activity|Task|작업|아이디|코드|No|번호|Unique ID|WBS"),
    NAME("Name|Activity name|Task name|Description|Activity description|공종명|작업명|작업 이름|이름|명칭|Activity|Task|공종"),
    DURATION(
            "Duration|Original duration|Planned duration|Duration days|Duration in days|Orig dur|Dur|OD|Target drtn hr cnt|Working days|Days|기간|공기|작업 기간|소요 기간|소요 일수|작업 일수|일수"),
    PREDECESSORS(
            "Predecessors|Predecessor|Preceding|Preceding activity|Preceding activities|Predecessor IDs|Predecessor ID|Predecessor activities|Pred list|Preds|Pred|Preceded by|Depends on|Dependencies|선행 공종|선행 작업|선행 공정|선행 관계|선행"),
    /** Primavera's list with link types and lags. Where it stands beside its bare list, it is the one read. */
    PREDECESSOR_DETAILS("Predecessor details|Pred details"),
    LINK_DETAIL("Lag|Lag days|Link type|Relationship|Relationship type|Dependency type"),
    NOT_BEFORE("Not before|Start no earlier than|Start on or after|Not earlier than|SNET|착수 가능일|시작 가능일"),
    CAN_SPLIT("Can split|Can be split|Splittable|Split|Allow splitting|Leveling can split|분할 가능|분할 허용|분할"),
    FIXED("Fixed|Locked|Pinned|고정|고정 여부"),
    ACTUAL_START(
            "Actual start|Actual start date|Actual start day|Act start|Act start date|실제 시작|실제 시작일|실제 시작 날짜|실제 착수일"),
    ACTUAL_FINISH(
            "Actual finish|Actual finish date|Actual finish day|Actual end|Act finish|Act end date|실제 완료|실제 완료일|실제 완료 날짜|실제 종료|실제 종료일"),
    REMAINING(
            "Remaining days|Remaining duration|Days remaining|Days left|Remaining|Rem dur|Remain drtn hr cnt|잔여 일수|잔여 기간|남은 기간"),
    ACTIVITY(
            "Activity|Activity ID|Task ID|Activity code|Task code|ID|Task|Code|공종 ID|공종 코드|작업 ID|공종|작업|Activity name|Task name|공종명"),
    MATERIAL("Material|Material name|Materials|Resource name|Resource|자재|자재명|재료|품목|품명"),
    TOTAL("Total|Total quantity|Total qty|Quantity|Qty|Material quantity|Budgeted units|총량|총 물량|총 수량|합계|물량|수량|자재량"),
    DAILY(
            "Daily quantities|Daily quantity|Daily material quantity|Daily material quantities|Daily use|Daily|일별 물량|일일 물량|일별 자재량|일일 자재량|일별 수량"),
    SETTING("Setting|Settings|Parameter|Condition|Item|설정|항목|설정 항목"),
    VALUE("Value|Values|값|설정값"),
    UNIT("Unit|Units|UoM|Unit of measure|단위"),
    SPACE("Space per unit|Area per unit|Space|Footprint|단위당 면적|단위 면적|단위당 공간"),
    MINIMUM(
            "Minimum order|Min order|Minimum order quantity|Min order quantity|Min order qty|Minimum|Min|MOQ|최소 주문량|최소 발주량|최소 주문|최소 발주"),
    MAXIMUM(
            "Maximum order|Max order|Maximum order quantity|Max order quantity|Max order qty|Maximum|Max|최대 주문량|최대 발주량|최대 주문|최대 발주"),
    STEP("Order step|Order multiple|Order increment|Step|주문 단위|발주 단위"),
    SAFETY_DAYS("Safety days|Safety stock days|Days of cover|안전 일수|안전 재고 일수|안전 재고일"),
    LEAD_TIME("Lead time|Lead time days|Lead days|Lead|리드 타임|조달 기간|납기"),
    DELIVERIES(
            "Deliveries per day|Deliveries a day|Deliveries/day|Max deliveries per day|Trucks per day|일일 납품 횟수|일일 배송 횟수|일일 반입 횟수"),
    STOCK(
            "Stock on hand|On hand|Current stock|Opening stock|Initial stock|Stock count|Stock|Inventory|현재 재고|현재고|보유 재고|재고|재고량"),
    COUNTED_ON("Counted on|Count date|재고 조사일|실사일"),
    HOLDING_COST("Holding cost|Storage cost|Carrying cost|보관비|보관 비용|재고 유지비"),
    UP_TO("Up to|Truck capacity|Capacity|Truck size|Max load|Load|적재량|최대 적재량|적재 용량|이하"),
    COST("Cost|Delivery cost|Truck cost|Transport cost|Price|비용|운반비|운송비|운임"),
    HOLIDAY("Holiday|Holidays|Holiday date|Non-working day|Non-working days|휴일|공휴일|휴무일"),
    DELIVERY("Delivery|Delivery day|Delivery date|Due|Due date|납품일|반입일|입고일|배송일"),
    QUANTITY("Quantity|Qty|Order quantity|수량|물량|발주량|주문량"),
    PO_NUMBER("PO number|PO|PO No|Purchase order|Purchase order number|Order number|Order No|발주 번호|주문 번호"),
    DELIVERY_DAY("Delivery day"),
    DELIVERY_DATE("Delivery date"),
    STATE("State");

    private final String names;

    Field(String names) {
        this.names = names;
    }

    @Override
    public String names() {
        return names;
    }
}
