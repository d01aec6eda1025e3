#include "core/process/chain_step.h"
#include "ui/parts/tables/features/feature_columns.h"
#include "ui/parts/tables/features/feature_tables.h"
#include "ui/parts/tables/features/knowledge_rows.h"
#include "ui/parts/tables/shop_words.h"

namespace rw {
namespace {

template <class Value>
CellField<Value> chainField(Value MethodChain::*member) {
    return knowledgeField(&Knowledge::chains, member);
}

template <class Value>
CellField<Value> dataField(Value CuttingData::*member) {
    return knowledgeField(&Knowledge::cuttingData, member);
}

std::vector<Keyword> stepKeywords() {
    Words words;
    for (const ChainStep& step : chainSteps()) {
        if (step.action != Action::Counterbore && step.key != lateDrilling) {
            words.push_back({step.key, step.label});
        }
    }
    return keywordsOf(words);
}

} // namespace

Table chainTable() {
    const QString mm = FeatureTables::tr("mm");
    Table table{
        QStringLiteral("chainTable"),
        FeatureTables::tr("Chains"),
        {},
        {keywordColumn({FeatureTables::tr("Surface"), {}, "surface"}, chainField(&MethodChain::surface),
                       keywordsOf(surfaceWords())),
         keywordsColumn({FeatureTables::tr("Steps"),
                         {},
                         "steps",
                         FeatureTables::tr("In the order in which they are done"),
                         36},
                        chainField(&MethodChain::steps), stepKeywords()),
         numberColumn({FeatureTables::tr("IT"),
                       {},
                       "grade",
                       FeatureTables::tr("The finest tolerance grade that it reaches")},
                      chainField(&MethodChain::grade), MethodChain().grade),
         numberColumn({FeatureTables::tr("Ra"), FeatureTables::tr("µm"), "roughness",
                       FeatureTables::tr("The finest roughness that it reaches")},
                      chainField(&MethodChain::roughness), MethodChain().roughness),
         numberColumn({FeatureTables::tr("From Ø"), mm, "min_diameter"},
                      chainField(&MethodChain::minDiameter)),
         numberColumn({FeatureTables::tr("Up to Ø"), mm, "max_diameter"},
                      chainField(&MethodChain::maxDiameter)),
         keywordsColumn(
             {FeatureTables::tr("Materials"), {}, "materials", FeatureTables::tr("Blank: every material")},
             chainField(&MethodChain::materials), keywordsOf(materialWords()),
             FeatureTables::tr("Names the material %1."))}};
    editKnowledge(table, &Knowledge::chains, limits::methodChains);
    table.appendTitle = FeatureTables::tr("Add Chain");
    table.locate = locateEntryIn(Section::Chains);
    return table;
}

Table cuttingDataTable() {
    const QString mm = FeatureTables::tr("mm");
    Table table{
        QStringLiteral("cuttingDataTable"),
        FeatureTables::tr("Cutting data"),
        {},
        {keywordColumn({FeatureTables::tr("Material"), {}, "material", {}, 12},
                       dataField(&CuttingData::material), keywordsOf(materialWords()),
                       FeatureTables::tr("Names the material %1.")),
         keywordColumn({FeatureTables::tr("Process"), {}, "process"}, dataField(&CuttingData::process),
                       keywordsOf(cuttingProcessWords())),
         keywordColumn({FeatureTables::tr("Stage"),
                        {},
                        "stage",
                        FeatureTables::tr("Blank: every stage that has no row of its own")},
                       dataField(&CuttingData::stage), keywordsOf(cutWords())),
         numberColumn({FeatureTables::tr("Speed"), FeatureTables::tr("m/min"), "speed",
                       FeatureTables::tr("In grinding, the speed of the work")},
                      dataField(&CuttingData::speed)),
         numberColumn({FeatureTables::tr("Feed"), mm, "feed",
                       FeatureTables::tr("For each tooth in milling, otherwise for each revolution or "
                                         "stroke. A tap feeds by its pitch.")},
                      dataField(&CuttingData::feed)),
         numberColumn({FeatureTables::tr("Depth of cut"), mm, "depth_of_cut",
                       FeatureTables::tr("In one pass. Blank: all in one.")},
                      dataField(&CuttingData::depthOfCut)),
         numberColumn({FeatureTables::tr("Full feed from Ø"), mm, "full_feed_diameter",
                       FeatureTables::tr("A thinner tool feeds slower, in proportion to its diameter")},
                      dataField(&CuttingData::fullFeedDiameter))}};
    editKnowledge(table, &Knowledge::cuttingData, limits::cuttingData);
    table.appendTitle = FeatureTables::tr("Add Row");
    table.locate = locateEntryIn(Section::CuttingData);
    return table;
}

} // namespace rw
