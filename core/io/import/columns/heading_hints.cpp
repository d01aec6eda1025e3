#include "core/io/import/columns/heading_hints.h"

#include "core/io/import/columns/headings.h"
#include "core/io/import/text/keywords.h"
#include "core/io/import/text/words.h"
#include "core/io/text/qt_text.h"

#include <QRegularExpression>

namespace rw {
namespace {

constexpr std::string_view moneyAndRateWords =
    "cost*|rate|price|*kosten|*satz|per hour|per hr|per minute|pcs h|pcs hr|pieces hr|speed|"
    "feed|rpm|r min|m min|mm min|factor|转速|速度|进给|系数|得分|评分|分母|费|价|率|成本|产能|"
    "产量|每小时";
constexpr std::string_view countWords = "count|qty|quantity|number of|no of|output|数量|台数|件数|次数|产出";

} // namespace

TimeKind timeKindOf(std::string_view heading) {
    const Keywords words(heading);
    if (suggestsMomentOrSum(heading) || words.has("queue|wait*|move|moving|transit|transfer|transport*|"
                                                  "lead|idle|total|teardown|inspect*|allowance|"
                                                  "tool change|setup change|life|avail*|"
                                                  "capacity|operating|shift|daily|day|week*|year*|"
                                                  "service|delay|down*|overlap|offset|share|actual|act|"
                                                  "max*|warte*|liege*|前置|后置|分母|排队|等待|移动|转运|"
                                                  "搬运|传送|运输|提前|合计|总|换刀|寿命|宽放|"
                                                  "可用|每天|每日|实际|检验|休息|布置")) {
        return TimeKind::Other;
    }
    if (words.has("aux*|handling|load time|loading time|unload*|clamp*|neben*|辅助|装夹|装卸")) {
        return TimeKind::Auxiliary;
    }
    if (words.has("load*|负荷|负载")) {
        return TimeKind::Other;
    }
    if (words.has("setup*|set|setting|su|s u|réglage|prep*|changeover|change over|fixed|lot|batch|ruest*|"
                  "tr|rüst*|准终|准备|调机|调整|调试|换型|换模|换线|架机|设置|每批|段取")) {
        return TimeKind::Preparation;
    }
    if (words.has("labor*|labour*|man|operator|person*|人工|人员|人力")) {
        return TimeKind::Labour;
    }
    return words.has("mach*|masch*|cutting|机动|机器|机床|设备|机时") ? TimeKind::Machine : TimeKind::Piece;
}

bool suggestsTime(std::string_view heading) {
    const Keywords words(heading);
    const Unit* unit = headingUnit(heading, Quantity::Time);
    if (unit && unit->reciprocal) {
        return true;
    }
    return !words.has(moneyAndRateWords) && !words.has(countWords) &&
           (unit != nullptr ||
            isAmong(foldedWord(heading),
                    "run|cycle|labor|labour|setup|ct|te|tr|smv|sam|机动|基本|辅助|准终|准备") ||
            words.has("*time|*times|hour*|hr|hrs|mins|minute*|sec|secs|second*|duration|takt*|*zeit|"
                      "*dauer|tiempo|tempo|temps|durée|время|工时|时间|时长|用时|耗时|台时|机时|节拍|工数"));
}

bool suggestsOnePart(std::string_view heading) {
    return !timeForParts(heading) &&
           Keywords(heading).has(
               "pc|piece|part|each|ea|per unit|unit time|stk|unitaire|stück*|单件|每件|分件|钟件|秒件|时件");
}

bool suggestsWholePieceTime(std::string_view heading) {
    const Keywords words(heading);
    return words.has("piece time|standard time|te|stückzeit|单件|标准工时|定额") &&
           timeKindOf(heading) == TimeKind::Piece && !suggestsCuttingTime(heading);
}

bool suggestsCuttingTime(std::string_view heading) {
    return Keywords(heading).has("cut*|basic|切削|基本|机动") && suggestsTime(heading);
}

bool suggestsMomentOrSum(std::string_view heading) {
    return Keywords(heading).has(
        "start*|end|finish|due|date|created|updated|modified|cumul*|开始|结束|创建|更新|修改|累计");
}

bool suggestsPredecessors(std::string_view heading) {
    return Keywords(heading).has(
        "pred*|prev*|prior|preced*|pre|depend*|prereq*|after|requires|blocked by|upstream|"
        "anterior*|vorgaenger*|vorgänger*|précéd*|предш*|前|先|依赖|上道|上一|上工");
}

bool suggestsSuccessors(std::string_view heading) {
    return Keywords(heading).has(
        "succ*|next|following|subsequent|downstream|nachfolg*|suivant*|后|下道|下一|下工|次工");
}

bool suggestsMachines(std::string_view heading) {
    const Keywords words(heading);
    return words.has("machine*|mach|mc|wc|work cent*|workcent*|wrk ctr|work ctr|workctr|*station|"
                     "resource*|equip*|maschine*|arbeitspl*|maquina*|máquina|poste|станок|оборудование|"
                     "设备|机床|机台|机器|工作中心|加工中心|工位|工作站|资源|机械") &&
           !words.has(moneyAndRateWords) && !suggestsTime(heading) && !words.has(countWords) &&
           !words.has("status|state|unit|状态");
}

bool suggestsOperations(std::string_view heading) {
    return Keywords(heading).has(
        "op|oper*|step|process*|task|activity|seq*|vorgang*|工序|工步|工艺|加工|作业|制程|顺序");
}

bool suggestsPartsInOneTime(std::string_view heading) {
    const Keywords words(heading);
    return words.has("分母") ||
           ((words.has(countWords) || words.has("pieces|parts|pcs|capacity")) &&
            words.has("per cycle|per execution|per run|per load|per stroke|每节拍|每次|每模|每炉|同时加工"));
}

bool suggestsName(std::string_view heading) {
    return Keywords(heading).has("name|desc*|*text|名称|描述|规格|文本");
}

bool suggestsUnit(std::string_view heading) {
    return Keywords(heading).has("unit|units|uom|un|*einheit|unidad|单位");
}

std::optional<TimeForParts> timeForParts(std::string_view heading) {
    static const QRegularExpression pattern(qt(
        R"((?:/|per|每)[ _]*(10+|百|千|hundred|thousand)[ _]*(?:pcs|pc|pieces|parts|units|stk|件|个)?|(?<=hrs|hours)/([cmk])\b)"));
    QString text = qt(plainLower(heading));
    const QRegularExpressionMatch match = pattern.match(text);
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    const std::string count = (match.captured(1) + match.captured(2)).toStdString();
    return TimeForParts{text.remove(match.capturedStart(), match.capturedLength()).toStdString(),
                        isAmong(count, "百|hundred|c")      ? 100
                        : isAmong(count, "千|thousand|m|k") ? 1000
                                                            : match.captured(1).toDouble()};
}

} // namespace rw
