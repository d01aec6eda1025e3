#include "core/process/material_names.h"

#include "core/process/name_words.h"

#include <algorithm>

namespace rw {
namespace {

enum class Meaning {
    Family,
    /// A number or a symbol, which in "Nylon 1010" or "Ti-6Al-4V" means something else than it does alone.
    Grade,
    /// Each phrase is a material of its own.
    OtherMaterial,
    /// What follows is what the name is not for.
    Negation,
    Unknown,
    Neutral
};

struct Vocable {
    Meaning meaning;
    const char* family;
    Phrases phrases;
};

constexpr const char* plainSteel = "steel";
constexpr const char* stainlessSteel = "stainless steel";
constexpr const char* hardenedSteel = "hardened steel";

constexpr std::string_view polymerPhrases = "acryl*|nylon|pa|pc|pe|pp|ps|pu|pom|abs|pvc|ptfe|peek|pmma|hdpe|"
                                            "uhmw*|acetal|delrin|尼龙|聚甲醛|聚四氟乙烯";

constexpr std::string_view neutralPhrases =
    "default|preset*|standard*|general|generic|normal|basic|all|any|universal|allround|purpose|"
    "material|materials|metal|metals|copy|new|my|custom|start*|value*|setting*|data|recommended|"
    "rough*|finish*|semi|slot*|adaptive|clear*|pocket*|contour*|profil*|side|face|facing|shoulder|"
    "ramp*|plung*|helical|trochoidal|drill*|peck*|spot*|ream*|tap|tapping|thread*|bore|boring|turn|"
    "turning|groov*|chamfer*|engrav*|mill|milling|endmill|end|flat|ball|cut|cutting|machining|hole*|"
    "tool|flute*|feed*|speed*|full|half|width|depth|deep|shallow|light|heavy|medium|high|low|fast|"
    "slow|safe|conservative|aggressive|max|min|wet|dry|flood|mist|air|coolant|no|hsm|hem|hpc|hsc|hss|"
    "carbide|vhm|high speed steel|ti al n|al ti n|tialn|altin|of|for|and|or|with|to|x|d|mm|in|inch|"
    "aisi|sae|astm|din|en|jis|gb|grade|alloy|alloys|series|annealed|non alloy*|non hardened|"
    "pre hardened|t ###|@ rpm|@ sfm|@ ipm|@ mm|@ m min|@ deg|@ mpa|@ n mm|@ hb|hb @|@ hrc|hrc @|pass|scallop|"
    "#|##|#.#|#.##|0.###|##.#|vorgabe*|voreinstellung*|allgemein*|alle|kopie|schrupp*|schlicht*|nut|"
    "vollnut|nuten|frasen|planfrasen|bohren|reiben|drehen|fur|und|metall|默认|默認|缺省|预设|預設|"
    "通用|标准|標準|常规|副本|参数|值|所有|材料|金属|粗|半|精|加工|开|光刀|切削|铣|銑|削|钻|孔|车|槽|"
    "侧|面|攻丝|高速|低速|号|合金|非合金|高速钢|钨钢|硬质合金";

/// The longest phrase wins, and of two that are as long, the upper one.
const std::vector<Vocable>& materialVocabulary() {
    using enum Meaning;
    static const std::vector<Vocable> vocabulary{
        // Round speeds, and grades that both steel and aluminium have.
        {Unknown, "", Phrases("#000|1050|1060|1070|1100|1200")},
        {Negation, "", Phrases("not|non|except|nicht|kein*|ausser|非|除|不适|不用|不可|勿")},
        {Family, stainlessSteel,
         Phrases("stainless*|inox*|duplex|austenit*|martensit*|iso m|edelstahl*|*rostfrei|rostfrei*|"
                 "niro|nirosta|nichtrost*|nicht rost*|chromstahl|chromnickelstahl|不锈|不鏽|不銹|不绣")},
        {Family, hardenedSteel,
         Phrases("hardened|hard steel*|tool steel*|die steel*|mold steel*|mould steel*|toolsteel|"
                 "hardox|maraging|iso h|4# hrc|5# hrc|6# hrc|hrc 4#|hrc 5#|hrc 6#|gehartet*|"
                 "werkzeugstahl*|*arbeitsstahl|淬火|淬硬|硬化钢|高硬|工具钢|模具钢|工具鋼|模具鋼")},
        {Family, plainSteel, Phrases("*steel|steels|iso p|*stahl|*stahle|stahlguss|acier|acero|钢|鋼")},
        {Family, "cast iron",
         Phrases("iron|irons|castiron|iso k|gusseisen|guss|grauguss|spharoguss|temperguss|gg|ggg|gjl|"
                 "gjs|铸铁|灰铁|球铁|生铁|灰口|球墨|鑄鐵")},
        {Family, "aluminium",
         Phrases("alu|alum|alumini*|aluminum|aluguss|aluleg*|*aluminium|alu* guss|dural*|non ferrous|"
                 "nonferrous|ne metall*|iso n|铝|鋁|有色金属")},
        {Family, "bronze", Phrases("*bronze|alu* bronze|rotguss|青铜|铝青铜|青銅")},
        {Family, "brass", Phrases("brass|messing|黄铜|黃銅")},
        {Family, "copper", Phrases("copper|kupfer|铜|銅")},
        {Family, "titanium", Phrases("titan*|ti # al|# al # v|钛|鈦")},
        {Family, "plastics", Phrases("plastic*|kunststoff*|塑料")},
        {OtherMaterial, "", Phrases(polymerPhrases)},
        {OtherMaterial, "",
         Phrases("*wood|*holz|木|mdf|foam|inconel|graphit*|alu* composite|alu* "
                 "verbund*|铝塑|铝基板|塑钢|玻璃钢")},
        {Grade, stainlessSteel,
         Phrases("301|302|303|304|309|310|316|317|321|347|410|416|420|430|431|440|2205|2507|17 4|15 5|"
                 "1.4###|v 2 a|v 4 a|va|ss|sus|x @ cr ni|x @ crni*|x @ cr 1#|@ cr 1#|"
                 "@ cr 1# ni @ ti")},
        {Grade, hardenedSteel, Phrases("d 2|a 2|o 1|s 7|h 13|p 20|skd|1.2###|cr 12")},
        {Grade, plainSteel,
         Phrases("10##|11##|12##|12 l 14|41##|43##|51##|52100|6150|86##|a 36|45|c ##|ck ##|st ##|"
                 "q ###|s 235|s 275|s 355|s 420|s 460|s ## c|ss 400|scm ###|en 8|en 19|en 24|@ cr|"
                 "@ crmo*|@ cr mo al|@ mn|@ mncr*|11 smn*|1.0###|1.1###|1.7###|"
                 "zg ###|zg ### ###|zg ##|@ cr mn ti|@ crmnti|@ si mn|gcr 15")},
        {Grade, "cast iron", Phrases("ht ###|qt ###|fc ###|fcd ###|ci")},
        {Grade, "aluminium",
         Phrases("2007|2011|2014|2017|2024|3003|50##|5754|60##|70##|7175|a 356|a 380|adc 12|# a ##|"
                 "ly 12|zl ###|mic 6|3.1###|3.2###|3.3###|3.4###|aw|al|almg*|alsi*|alcu*|alzn*|al cu")},
        {Grade, "bronze",
         Phrases("cu sn|cu al|cusn*|zcu sn|zcu al|zcu pb|zcusn*|qsn|qal|zqsn|zqal|c 932|c 954|"
                 "c 93###|c 95###|sae 660")},
        {Grade, "brass", Phrases("c 360|c 36000|h 59|h 6#|hpb|ms 58|cu zn|cuzn*|zcu zn|zcuzn*")},
        {Grade, "copper", Phrases("c 101|c 110|cu")},
        {Grade, "titanium", Phrases("ti|tc 4")},
        {Neutral, "", Phrases(neutralPhrases)}};
    return vocabulary;
}

std::pair<const Vocable*, std::size_t> vocableAt(std::span<const std::string> words) {
    std::pair<const Vocable*, std::size_t> best{nullptr, 0};
    for (const Vocable& vocable : materialVocabulary()) {
        if (const std::size_t length = vocable.phrases.longestAt(words); length > best.second) {
            best = {&vocable, length};
        }
    }
    return best;
}

} // namespace

MaterialsNamed materialsNamedIn(const std::string& name) {
    const NameWords words = wordsOfName(name);
    std::set<std::string> families;
    std::set<std::string> grades;
    bool unknown = false;
    // Such as the L of 316L.
    bool suffixes = false;
    for (std::span rest(words); !rest.empty();) {
        const auto [vocable, length] = vocableAt(rest);
        if (!vocable || vocable->meaning == Meaning::Unknown) {
            (rest[0].size() <= 2 ? suffixes : unknown) = true;
        } else if (vocable->meaning == Meaning::Negation) {
            unknown = true;
            break;
        } else if (vocable->meaning == Meaning::OtherMaterial) {
            families.insert(rest[length - 1]);
        } else if (vocable->meaning != Meaning::Neutral) {
            (vocable->meaning == Meaning::Family ? families : grades).insert(vocable->family);
        }
        rest = rest.subspan(std::max<std::size_t>(length, 1));
    }
    if (families.empty() && !unknown && grades.size() == 1) {
        families = grades;
    }
    // "Steel 304" and "Steel, hardened" are not plain steel.
    for (const char* special : {stainlessSteel, hardenedSteel}) {
        if ((families.contains(special) || grades.contains(special)) && families.erase(plainSteel) > 0) {
            families.insert(special);
        }
    }
    const bool neutral = families.empty() && grades.empty() && !unknown && !suffixes;
    return {std::move(families), neutral};
}

std::string familyOfGrade(const std::string& name) {
    static const Phrases polymers(polymerPhrases);
    // In a preset's name such a number could be anything.
    static const Phrases carbonSteels("08|10|15|20|25|30|35|40|50|55|60");
    static const Phrases alloyed(
        "alloy*|legiert*|合金|@ cr|@ crm*|@ mn|@ mncr*|@ si mn|gcr|41##|43##|51##|52100|"
        "6150|86##|scm|en 19|en 24|1.7###");
    static const Phrases unalloyed("non alloy*|非合金");
    const NameWords words = wordsOfName(name);
    const std::set<std::string> families = materialsNamedIn(name).families;
    if (polymers.occurIn(words)) {
        return "plastics";
    }
    if (families.size() != 1) {
        return words.size() == 1 && carbonSteels.occurIn(words) ? plainSteel : "";
    }
    const bool alloy = families.contains(plainSteel) && alloyed.occurIn(words) && !unalloyed.occurIn(words);
    return alloy ? "alloy steel" : *families.begin();
}

} // namespace rw
