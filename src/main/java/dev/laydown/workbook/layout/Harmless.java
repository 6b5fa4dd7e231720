package dev.laydown.workbook.layout;

import static dev.laydown.workbook.layout.TableKind.ACTIVITIES;
import static dev.laydown.workbook.layout.TableKind.BILL;
import static dev.laydown.workbook.layout.TableKind.CLOSURES;
import static dev.laydown.workbook.layout.TableKind.HOLIDAYS;
import static dev.laydown.workbook.layout.TableKind.LINKS;
import static dev.laydown.workbook.layout.TableKind.MATERIALS;
import static dev.laydown.workbook.layout.TableKind.PLACED;
import static dev.laydown.workbook.layout.TableKind.QUANTITIES;
import static dev.laydown.workbook.layout.TableKind.SETTINGS;
import static dev.laydown.workbook.layout.TableKind.TRUCKS;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The declaration of the titles that no plan depends on. Each pattern is for the whole of a title's key, which has no capitals, spaces or accents that stand apart. */
public enum Harmless {
    NOTES(
            "(your|my|internal|site|line)?(notes?|remarks?|comments?|memo)|(item|material|line)?description|details|reason|(checked|prepared|approved|entered|created|raised|requested|ordered|received|updated)by|비고|메모|적요|설명|사유",
            TableKind.values()),
    CODES(
            "(s|sl|sr|serial|row|line|page|item|bill|boq|ref)?(no|nr|number)|ref|reference|id|line|pos|(item|cost|account|gl|product|part|material|stock|vendor|supplier|wbs|csi|hsn|tax)(code|no|number|ref|id)|code|sku|guid|costcent(re|er)|glaccount|(drawing|dwg|spec)(no|number|ref)?|rev|revision|순번|연번|번호|(자재|품목|원가)?코드|도면번호",
            TableKind.values()),
    CONTACTS(
            "(supplier|vendor|site)?(contact(name|person)?|(tele)?phone(no|number)?|tel|mobile|fax|email|address|website)|buyer|purchaser(code)?|owner|foreman|담당자?|연락처|전화(번호)?",
            TableKind.values()),
    AMOUNTS(
            "(unit|direct|directunit|line|net|gross|total|order|po|goods|extended|material|labou?r|plant|equipment|supply|install|installation|budgeted|budget|planned|actual|remaining|baseline|fixed|invoiced|billed|contract|tender)*(rate|price|cost|amount|value)(perunit|(ex|in)(cl)?(vat|tax|gst))?"
                    + "|budget|(line|sub|grand|net)total|(vat|tax|gst|discount)(percent|rate|amount)?|currency(code)?|합계amount|계amount|(재료비|자재비|노무비|경비|합계|공급|발주)?(단가|금액|가액)|재료비|자재비|노무비|경비|부가세|세액|통화|ราคา.*|คา.*|.*เงน|(eenheids)?prijs|bedrag|(einheits|gesamt)?preis|betrag|prix(unitaire|total)?|montant|precio|importe",
            ACTIVITIES,
            QUANTITIES,
            PLACED,
            BILL),
    GOODS("category|trade|brand|make|manufacturer|(product|item)(name)?|분류|제조사", MATERIALS, QUANTITIES, PLACED),
    OFFERS("(quote|quotation)(no|number|ref|reference|date)|견적번호", TableKind.QUOTES),
    /** Each row of Materials is one kind of goods, so these only describe it. */
    SPECIFICATION("size|grade|type|colou?r|specification|규격", MATERIALS),
    VEHICLES("(truck|vehicle|lorry)(type|name)?|type|name|haulier|carrier|차량|차종", TRUCKS),
    OCCASIONS("name|what|occasion|day|weekday|이름|명칭", HOLIDAYS, CLOSURES),
    WHERE(
            "location|zone|floor|level|storey|grid|element|section|위치|층|구역|부위|(activity|task)(name|description)|name|공종명|작업명",
            QUANTITIES),
    SELLER("(buyfrom)?(supplier|vendor)(name|no)?|merchant|공급업체|공급사|납품업체|거래처|업체명?", QUANTITIES, PLACED, BILL),
    PAPERWORK(
            "(order|po|purchase|document|posting|issue|creation|approval|transaction|invoice|payment)(date|day)|date|(date)?(ordered|raised|placed|issued|created|approved)(on)?|(po|order)(line|item)(no)?|item|(supplier|vendor|your|our|quote|quotation|requisition|invoice)(no|number|ref|reference)?|invoiced|paid"
                    + "|(quantity|qty)(invoiced|billed)|(invoiced|billed)(quantity|qty|percent)|percentbilled|paymentterms(code)?|incoterms?|(발주|주문)일자?|송장번호|결제조건",
            PLACED),
    JOB(
            "client|employer|architect|engineer|(main)?contractor|(job|project|contract)(no|number|code|ref)|date|version|발주처|시공사",
            SETTINGS),
    /** Where several of a scheduler's dates could be the Start or the Finish, the first of those that {@link Field} declares is read. */
    SCHEDULER(
            ".*(float|slack|variance|여유).*|critical|priority|longestpath|drivingpath.*|(baseline|bl).*|days|noofdays|calendardays|기간|공기|일수"
                    + "|(scheduled|forecast|current|early|planned|plan|target|late|latest|remaining(early|late)?|re|remlate|expect(ed)?|external(early|late))(start|begin|finish|end)(date)?|(start|finish|end)baseline"
                    + "|(actual|atcompletion)duration|(actual|remaining|overtime|regular)?work|.*labou?r(units|cost|hours)?|(act|remain|target)(work|equip)qty|.*(uniqueid|guid)|uid|(proj|project|wbs|pred|task|rsrc|clndr|predtask|predproj|taskpred)id"
                    + "|(uniqueid|wbs)(predecessors|successors)|wbs(name|path)?|outline(no|number|level)|(activity|task)(no|number)|(activity|duration|physical|phys|units|work|schedule|performance)?(percent|pct)?(work)?complete(pct)?|(create|update)d?(date)?|(text|number|flag|date)\\d+",
            ACTIVITIES,
            LINKS),
    /** A list of links may repeat what Activities says of each end. */
    LINK_ENDS("(pred|succ|predecessor|successor|task|activity).+|driving|lagtype", LINKS);

    private final Pattern titles;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<TableKind> tables;

    Harmless(String titles, TableKind... tables) {
        this.titles = Pattern.compile(titles);
        this.tables = List.of(tables);
    }

    public boolean has(String key) {
        return titles.matcher(key).matches();
    }

    public static boolean in(TableKind table, String key) {
        return key.length() <= 60
                && Arrays.stream(values()).anyMatch(sort -> sort.tables.contains(table) && sort.has(key));
    }
}
