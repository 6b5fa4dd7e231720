package dev.laydown.workbook.template;

import dev.laydown.workbook.layout.Field;
import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;
import java.util.List;

/**
 * The sample: an invented three-storey clinic on a town site, with invented suppliers and prices. Its rebar comes in
 * three sizes on one truck, and its merchant's goods on one lorry. Its yard shrinks when the external works begin, its
 * wallboard and cement are kept dry, and its concrete comes on the day of each pour. Full loads of rebar are cheaper, wallboard goes up in June, and a second plant has quoted for the concrete.
 */
public final class Building {
    private static final List<Field> MATERIAL_COLUMNS = List.of(
            Field.MATERIAL,
            Field.UNIT,
            Field.SPACE,
            Field.MINIMUM,
            Field.MAXIMUM,
            Field.STEP,
            Field.LEAD_TIME,
            Field.NOTICE,
            Field.UNIT_PRICE,
            Field.LOAD_GROUP,
            Field.LOAD_PER_UNIT,
            Field.SUPPLIER,
            Field.DELIVERY_DAYS,
            Field.YARD,
            Field.STORED,
            Field.LATE_TRUCKS,
            Field.SHELF_LIFE);
    private static final List<Field> ACTIVITY_COLUMNS = List.of(
            Field.ID,
            Field.NAME,
            Field.DURATION,
            Field.PREDECESSORS,
            Field.CREWS,
            Field.CAN_SPLIT,
            Field.NOT_BEFORE,
            Field.DEADLINE,
            Field.FIXED);

    public static final Form FORM = Form.EMPTY
            .with(Setting.YARD_CAPACITY, "110")
            .with(Setting.PROJECT, "Riverside Clinic")
            .with(Setting.SITE_ADDRESS, "Gate 1, 12 Mill Lane, Riverside")
            .with(Setting.CONTACT, "Site office, 555 0100, buyer@riverside.example")
            .with(Setting.CURRENCY, "$")
            .with(Setting.START_DATE, "2027-03-01")
            .with(Setting.WORKING_DAYS, "Mon-Fri")
            .with(Setting.GATE_LIMIT, "12")
            .with(Setting.FLOAT_RESERVE, "1")
            .with(TableKind.MATERIALS, MATERIAL_COLUMNS, """
                    Rebar 12 mm | t      | 2.5 |   |   |     | 5 | 3 | 980 | Rebar    |      | Northgate Steel     | Mon, Wed, Fri
                    Rebar 16 mm | t      | 2.5 |   |   |     | 5 | 3 | 950 | Rebar
                    Rebar 25 mm | t      | 2.5 |   |   |     | 5 | 3 | 930 | Rebar
                    Blocks      | pallet | 1.5 |   |   |     | 3 | 2 | 210 | Merchant |      | Millbrook Merchants | Mon-Thu
                    Cement      | pallet | 1.5 |   |   |     | 3 | 2 | 260 | Merchant | | | | Dry store | | | 20
                    Wallboard   | pack   | 3   |   |   |     | 4 | 2 | 420 | Merchant | 1.75 |                     |         | Dry store
                    Concrete    | m3     |     | 2 | 8 | 0.5 | 2 | 1 | 165 |          |      | Quayside Ready-Mix  |         | | No | 1 %
                    """)
            .with(TableKind.TRUCKS, """
                    Rebar    | 8  | 380
                    Rebar    | 16 | 560
                    Rebar    | 24 | 720
                    Merchant | 12 | 260
                    Merchant | 28 | 440
                    Concrete | 4  | 70
                    Concrete | 8  | 95
                    """)
            .with(TableKind.QUOTES, """
Rebar 12 mm | Northgate Steel | 20 | | 955
Rebar 16 mm | Northgate Steel | 20 | | 925
Rebar 25 mm | Northgate Steel | 20 | | 905
Wallboard | Millbrook Merchants | | 2027-06-01 | 445
Concrete | Ferry Road Concrete | | | 158 | 3
""")
            .with(TableKind.SUPPLIERS, """
Northgate Steel | 30
Millbrook Merchants | 30
""")
            .with(TableKind.WHAT_IF, """
Two weeks later | | Start date | 2027-03-15
Larger yard | | Yard capacity | 140
""")
            .with(TableKind.YARDS, """
                    Dry store |            | 90
                              | 2027-06-07 | 50
                    """)
            .with(TableKind.CLOSURES, """
                    Northgate Steel | 2027-03-29 | 2027-03-30
                                    | 2027-06-14 | 2027-06-15
                    """)
            .with(TableKind.CREWS, """
                    Fixers      | 10
                    Bricklayers | 12
                    Crane       | 1
                    """)
            .with(TableKind.HOLIDAYS, """
                    2027-03-26
                    2027-05-31
                    2027-07-05
                    """)
            .with(TableKind.ACTIVITIES, ACTIVITY_COLUMNS, """
                    A100 | Site set-up and hoarding       | 4
                    A110 | Excavation                     | 6  | A100
                    A120 | Pile caps and ground beams     | 8  | A110 SS+4            | Fixers: 5
                    A130 | Lift pit                       | 4  | A110                 | Fixers: 2
                    A140 | Drainage and manholes          | 6  | A110                 | Bricklayers: 2 | Yes
                    A150 | Retaining wall, east boundary  | 8  | A110                 | Fixers: 3 | Yes
                    A160 | Ground slab                    | 5  | A120, A130, A140     | Fixers: 6
                    B100 | Columns and core, ground floor | 5  | A160                 | Fixers: 4; Crane: 0.5
                    B110 | First-floor slab               | 7  | B100 FS-1            | Fixers: 6; Crane: 0.5
                    B120 | Columns and core, first floor  | 5  | B110                 | Fixers: 4; Crane: 0.5
                    B130 | Second-floor slab              | 7  | B120 FS-1            | Fixers: 6; Crane: 0.5
                    B140 | Columns and core, second floor | 5  | B130                 | Fixers: 4; Crane: 0.5
                    B150 | Roof slab                      | 7  | B140 FS-1            | Fixers: 6; Crane: 0.5
                    B160 | Stairs                         | 9  | B120, B150 FF        | | Yes
                    B190 | Frame topped out               | 0  | B150, B160
                    C100 | Blockwork, ground floor        | 9  | B110 FS+5            | Bricklayers: 6 | Yes
                    C110 | Blockwork, first floor         | 9  | C100, B130 FS+5      | Bricklayers: 6 | Yes
                    C120 | Blockwork, second floor        | 9  | C110, B150 FS+5      | Bricklayers: 6
                    C130 | Parapets and plant room        | 5  | B190                 | Bricklayers: 4; Crane: 0.5
                    C140 | Roofing                        | 8  | C130                 | Crane
                    C150 | Windows                        | 10 | C110, C120 FF+2
                    C190 | Watertight                     | 0  | C140, C150
                    D100 | Services, first fix            | 20 | C100, C120 FF+3
                    D110 | Partitions, ground floor       | 8  | D100 SS+5, C150 SS+3
                    D120 | Partitions, first floor        | 8  | D110 SS+4, C150 SS+6
                    D130 | Partitions, second floor       | 8  | C190, D100
                    D140 | Ceilings                       | 12 | D120, D130 FF+3
                    D150 | Lift installation              | 12 | C190                 | | | 2027-06-21 | | Yes
                    D160 | Finishes and second fix        | 12 | D140 FS-4
                    E100 | Substation base                | 4  | A150                 | Fixers: 2 | | 2027-04-19
                    E110 | Substation walls               | 5  | E100 FS+3            | Bricklayers: 3 | | | 2027-05-28
                    E120 | Boundary wall                  | 10 | A150                 | Bricklayers: 4 | Yes
                    E130 | Ambulance bay slab             | 5  | B190, E110           | Fixers: 3
                    E140 | Paving and planting            | 8  | E120, E130
                    F100 | Commissioning                  | 5  | D150, D160, E110
                    F190 | Handover                       | 0  | F100, E140
                    """)
            .with(TableKind.QUANTITIES, """
                    A120 | Rebar 12 mm | 9 | 1 | 1 | 2 | 2 | 1 | 1 | 1 | 0
                    A120 | Rebar 25 mm | 27 | 2 | 4 | 4 | 4 | 4 | 4 | 3 | 2
                    A120 | Concrete    | 108 | 0 | 0 | 22 | 0 | 30 | 0 | 32 | 24
                    A130 | Rebar 12 mm | 2 | 1 | 1 | 0 | 0
                    A130 | Rebar 16 mm | 6 | 2 | 2 | 2 | 0
                    A130 | Concrete    | 14 | 0 | 0 | 0 | 14
                    A140 | Blocks      | 9
                    A150 | Rebar 12 mm | 8
                    A150 | Rebar 16 mm | 16
                    A150 | Concrete    | 54 | 0 | 0 | 0 | 26 | 0 | 0 | 0 | 28
                    A160 | Rebar 12 mm | 7 | 2 | 2 | 2 | 1 | 0
                    A160 | Rebar 16 mm | 15 | 4 | 5 | 4 | 2 | 0
                    A160 | Concrete    | 78 | 0 | 0 | 0 | 0 | 78
                    B100 | Rebar 12 mm | 3 | 1 | 1 | 1 | 0 | 0
                    B100 | Rebar 25 mm | 11 | 3 | 3 | 3 | 2 | 0
                    B100 | Concrete    | 35 | 0 | 0 | 15 | 0 | 20
                    B110 | Rebar 12 mm | 8 | 0 | 1 | 2 | 2 | 2 | 1 | 0
                    B110 | Rebar 16 mm | 22 | 0 | 3 | 5 | 6 | 5 | 3 | 0
                    B110 | Concrete    | 84 | 0 | 0 | 0 | 0 | 0 | 0 | 84
                    B120 | Rebar 12 mm | 3 | 1 | 1 | 1 | 0 | 0
                    B120 | Rebar 25 mm | 10 | 3 | 3 | 2 | 2 | 0
                    B120 | Concrete    | 32 | 0 | 0 | 14 | 0 | 18
                    B130 | Rebar 12 mm | 8 | 0 | 1 | 2 | 2 | 2 | 1 | 0
                    B130 | Rebar 16 mm | 22 | 0 | 3 | 5 | 6 | 5 | 3 | 0
                    B130 | Concrete    | 84 | 0 | 0 | 0 | 0 | 0 | 0 | 84
                    B140 | Rebar 12 mm | 3 | 1 | 1 | 1 | 0 | 0
                    B140 | Rebar 25 mm | 9 | 3 | 2 | 2 | 2 | 0
                    B140 | Concrete    | 30 | 0 | 0 | 14 | 0 | 16
                    B150 | Rebar 12 mm | 8 | 0 | 1 | 2 | 2 | 2 | 1 | 0
                    B150 | Rebar 16 mm | 19 | 0 | 3 | 4 | 5 | 4 | 3 | 0
                    B150 | Concrete    | 76 | 0 | 0 | 0 | 0 | 0 | 0 | 76
                    B160 | Rebar 12 mm | 3
                    B160 | Rebar 16 mm | 6
                    B160 | Concrete    | 15.6 | 0 | 0 | 5.2 | 0 | 0 | 5.2 | 0 | 0 | 5.2
                    C100 | Blocks      | 72
                    C100 | Cement      | 7
                    C110 | Blocks      | 63
                    C110 | Cement      | 6
                    C120 | Blocks      | 63
                    C120 | Cement      | 6
                    C130 | Blocks      | 25
                    C130 | Cement      | 2
                    D110 | Wallboard   | 28
                    D120 | Wallboard   | 28
                    D130 | Wallboard   | 24
                    D140 | Wallboard   | 24
                    E100 | Rebar 12 mm | 2
                    E100 | Rebar 16 mm | 4
                    E100 | Concrete    | 11 | 0 | 0 | 0 | 11
                    E110 | Blocks      | 20
                    E110 | Cement      | 2
                    E120 | Blocks      | 50
                    E120 | Cement      | 5
                    E130 | Rebar 12 mm | 3
                    E130 | Rebar 16 mm | 7
                    E130 | Concrete    | 30 | 0 | 0 | 0 | 0 | 30
                    """);

    private Building() {}
}
