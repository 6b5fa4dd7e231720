package dev.laydown.workbook.layout;

/** The sheets that the user keeps. */
public enum InputSheet implements Named {
    ACTIVITIES(
            "Activities|Activity|Activity list|Tasks|Task|Task table|Task list|Schedule|Programme|공종|공정|공정표|작업|액티비티|Program|Gantt|작업 테이블"),
    QUANTITIES(
            "Daily Quantities|Daily quantity|Daily material quantities|Daily material quantity|Material quantities|Quantities|일별 물량|일일 물량|일별 자재량|일일 자재량|일별 수량|물량|자재 소요량|Bill of quantities|BOQ|Bill|Bill of materials|BOM|Take-off|물량 내역서|내역서|수량 산출서"),
    /** Only beside Recipes. Without them, these are spellings of Daily Quantities. */
    BILL("Bill|Bill of quantities|BOQ|Take-off|물량 내역서|내역서"),
    CONDITIONS("Site Conditions|Site condition|Conditions|Site|현장 조건|현장 여건|현장"),
    PLACED(
            "Placed Orders|Placed order|Orders placed|Purchase orders|발주 내역|발주 현황|기발주|발주 완료|Purchase log|PO log|Order log|PO register|Procurement log|발주 대장");

    private final String names;

    InputSheet(String names) {
        this.names = names;
    }

    @Override
    public String names() {
        return names;
    }
}
