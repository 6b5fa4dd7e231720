package dev.laydown.workbook.input.bill;

import dev.laydown.text.Words;
import dev.laydown.workbook.input.cells.Unanswered;
import dev.laydown.workbook.layout.Named;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What a column of Bill may hold. Unlike a table's field, each may be in several columns. */
enum BillField implements Named {
    DESCRIPTION(
            "Description|Item description|Description of work|Description of works|Description of item|Description of items|Particulars|Name|Item name|Type|Type name|Family|Family and type|Material|Product|Goods|Work item|Details"
                    + "|품명|품목|명칭|공종|공종명|자재명|내역|รายการ|Omschrijving|Bezeichnung|Kurztext|Désignation|Descripción"),
    SIZE("Size|Spec|Specification|Dia|Diameter|Bar size|Bar dia|Thickness|Grade|Dimensions|규격|치수|두께|ขนาด"),
    UNIT("Unit|Units|UoM|Unit of measure|단위|หน่วย|Eenheid|Einheit|Unité|Unidad"),
    QUANTITY(
            "Quantity|Qty|Quantities|Qnty|Quant|Total quantity|Total qty|Bill qty|Bill quantity|BOQ qty|BOQ quantity|Net quantity|Net qty|Estimated quantity|Estimated qty|Est qty|Approx qty"
                    + "|수량|물량|총 수량|설계 수량|산출 수량|계약 수량|จำนวน|ปริมาณ|Hoeveelheid|Menge|Quantité|Cantidad"),
    LOCATION(
            "Location|Storey|Building storey|Level|Floor|Story|Base level|Base constraint|Reference level|Zone|위치|층|구역|Verdieping|Geschoss"),
    ACTIVITY("Activity|Activity ID|Activity code|Task|Task ID|공종 ID|작업 ID"),
    ITEM(
            "Item number|Item No|Item|No|Nr|Ref|Item ref|Item code|Code|S No|SN|Sl No|Sr No|Serial No|Line|Pos|Mark|Bar mark|ID|Element ID|GUID|Global ID|번호|순번|연번|코드|ลำดับ|ลำดับที่"),
    /** It is the quantity only where no column is named so, and no price stands before it. */
    TOTAL("Total|Sum|합계|계"),
    /** A take-off's own name for its quantity. */
    MEASURE(
            "Volume|Net volume|Gross volume|Area|Net area|Gross area|Net side area|Length|Total length|Weight|Total weight|Mass|Tonnage|Count|중량|면적|체적|길이"),
    MONEY("Amount"),
    /** Words of the line's text that do not name it, or numbers that a factor may use. */
    OTHER("Text"),
    IGNORE(Unanswered.IGNORE);

    /** What the sheet Columns may say. */
    static final List<BillField> ANSWERS =
            List.of(DESCRIPTION, SIZE, UNIT, QUANTITY, LOCATION, ACTIVITY, ITEM, OTHER, IGNORE);

    private static final Map<String, BillField> BY_KEY = Named.byKey(values());
    private static final Pattern PRICE = Pattern.compile(
            "(?!.*(qty|quantity)).*((?<!st|sepa)rate|price|cost|amount|value|단가|금액|료비|노무비|경비|ราคา|เงิน|ค่า|prijs|preis|prix|precio).*");

    private final String names;

    BillField(String names) {
        this.names = names;
    }

    @Override
    public String names() {
        return names;
    }

    static BillField guess(String title) {
        String key = title.equals("#") ? "no" : Words.key(title);
        BillField known = BY_KEY.get(key);
        return known != null ? known : PRICE.matcher(Words.id(title)).matches() ? MONEY : OTHER;
    }
}
