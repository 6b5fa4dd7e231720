package dev.laydown.workbook.template;

import dev.laydown.workbook.layout.Setting;
import dev.laydown.workbook.layout.TableKind;

/** The sample: an invented three-storey clinic on a town site, with three materials in one yard. */
public final class Building {
    public static final Form FORM = Form.EMPTY
            .with(Setting.YARD_CAPACITY, "120")
            .with(Setting.PROJECT, "Riverside Clinic")
            .with(Setting.CURRENCY, "$")
            .with(Setting.START_DATE, "2027-03-01")
            .with(Setting.WORKING_DAYS, "Mon-Fri")
            .with(Setting.FLOAT_RESERVE, "1")
            .with(Setting.DELAY_COST, "5")
            .with(TableKind.MATERIALS, """
                    Rebar      | t      | 2.5 | 4 | 24 | 1 | 3 | 5 | 1 | 0
                    Blocks     | pallet | 1.5 | 4 | 28 | 1 | 2 | 3 | 1 | 0
                    Wallboard  | pack   | 3   | 2 | 16 | 1 | 2 | 4 | 1 | 0
                    """)
            .with(TableKind.TRUCKS, """
                    Rebar     | 8  | 380
                    Rebar     | 16 | 560
                    Rebar     | 24 | 720
                    Blocks    | 12 | 260
                    Blocks    | 28 | 440
                    Wallboard | 6  | 220
                    Wallboard | 16 | 390
                    """)
            .with(TableKind.HOLIDAYS, """
                    2027-03-26
                    2027-05-31
                    2027-07-05
                    """)
            .with(TableKind.ACTIVITIES, """
                    A100 | Site set-up and hoarding       | 4
                    A110 | Excavation                     | 6  | A100
                    A120 | Pile caps and ground beams     | 8  | A110 SS+4
                    A130 | Lift pit                       | 4  | A110
                    A140 | Drainage and manholes          | 6  | A110 | | Yes
                    A150 | Retaining wall, east boundary  | 8  | A110 | | Yes
                    A160 | Ground slab                    | 5  | A120, A130, A140
                    B100 | Columns and core, ground floor | 5  | A160
                    B110 | First-floor slab               | 7  | B100 FS-1
                    B120 | Columns and core, first floor  | 5  | B110
                    B130 | Second-floor slab              | 7  | B120 FS-1
                    B140 | Columns and core, second floor | 5  | B130
                    B150 | Roof slab                      | 7  | B140 FS-1
                    B160 | Stairs                         | 9  | B120, B150 FF | | Yes
                    B190 | Frame topped out               | 0  | B150, B160
                    C100 | Blockwork, ground floor        | 9  | B110 FS+5 | | Yes
                    C110 | Blockwork, first floor         | 9  | C100, B130 FS+5 | | Yes
                    C120 | Blockwork, second floor        | 9  | C110, B150 FS+5
                    C130 | Parapets and plant room        | 5  | B190
                    C140 | Roofing                        | 8  | C130
                    C150 | Windows                        | 10 | C110, C120 FF+2
                    C190 | Watertight                     | 0  | C140, C150
                    D100 | Services, first fix            | 20 | C100, C120 FF+3
                    D110 | Partitions, ground floor       | 8  | D100 SS+5, C150 SS+3
                    D120 | Partitions, first floor        | 8  | D110 SS+4, C150 SS+6
                    D130 | Partitions, second floor       | 8  | C190, D100
                    D140 | Ceilings                       | 12 | D120, D130 FF+3
                    D150 | Lift installation              | 12 | C190 | 2027-06-21 | | Yes
                    D160 | Finishes and second fix        | 12 | D140 FS-4
                    E100 | Substation base                | 4  | A150 | 2027-04-19
                    E110 | Substation walls               | 5  | E100 FS+3
                    E120 | Boundary wall                  | 10 | A150 | | Yes
                    E130 | Ambulance bay slab             | 5  | B190, E110
                    E140 | Paving and planting            | 8  | E120, E130
                    F100 | Commissioning                  | 5  | D150, D160, E110
                    F190 | Handover                       | 0  | F100, E140
                    """)
            .with(TableKind.QUANTITIES, """
                    A120 | Rebar     | 36 | 3 | 5 | 6 | 6 | 5 | 5 | 4 | 2
                    A130 | Rebar     | 8  | 3 | 3 | 2 | 0
                    A140 | Blocks    | 9
                    A150 | Rebar     | 24
                    A160 | Rebar     | 22 | 6 | 7 | 6 | 3 | 0
                    B100 | Rebar     | 14 | 4 | 4 | 4 | 2 | 0
                    B110 | Rebar     | 30 | 0 | 4 | 7 | 8 | 7 | 4 | 0
                    B120 | Rebar     | 13 | 4 | 4 | 3 | 2 | 0
                    B130 | Rebar     | 30 | 0 | 4 | 7 | 8 | 7 | 4 | 0
                    B140 | Rebar     | 12 | 4 | 3 | 3 | 2 | 0
                    B150 | Rebar     | 27 | 0 | 4 | 6 | 7 | 6 | 4 | 0
                    B160 | Rebar     | 9
                    C100 | Blocks    | 72
                    C110 | Blocks    | 63
                    C120 | Blocks    | 63
                    C130 | Blocks    | 25
                    D110 | Wallboard | 28
                    D120 | Wallboard | 28
                    D130 | Wallboard | 24
                    D140 | Wallboard | 24
                    E100 | Rebar     | 6
                    E110 | Blocks    | 20
                    E120 | Blocks    | 50
                    E130 | Rebar     | 10
                    """);

    private Building() {}
}
