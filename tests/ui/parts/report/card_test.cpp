#include "core/io/files/files.h"
#include "core/io/report/card.h"
#include "core/io/report/card_form.h"
#include "core/io/report/card_text.h"
#include "core/io/report/card_workbook.h"
#include "core/io/report/route_export.h"
#include "core/io/report/route_rows.h"
#include "core/io/text/qt_text.h"
#include "core/solve/random.h"
#include "tests/core/io/import/importing.h"
#include "tests/support/clamping_parts.h"
#include "tests/support/parts.h"
#include "tests/support/report_support.h"
#include "tests/support/widgets/driving.h"
#include "ui/parts/report/card_graph.h"

#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace rw::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr std::array bothLanguages{CardLanguage::English, CardLanguage::Chinese};

std::string wordyText(Random& random, int words) {
    constexpr std::array samples{"finish ", "精铣上平面，", "Ø20H7 ",
                                 "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW", "\n"};
    std::string text = "x";
    for (int i = 0; i < words; ++i) {
        text += samples[random.below(static_cast<int>(samples.size()))];
    }
    return text;
}

void expectBoxesTileThePage(const CardRows& page) {
    EXPECT_NEAR(heightOf(page), cardHeight, 1e-6);
    std::vector<QRectF> boxes;
    double area = 0;
    forEachCell(page, [&](const CardCell& cell, const QRectF& box) {
        EXPECT_LE(neededHeight(cell), box.height() + 1e-6) << cell.text.toStdString();
        const QRectF inner = box.adjusted(0.01, 0.01, -0.01, -0.01);
        EXPECT_TRUE(
            std::ranges::none_of(boxes, [&](const QRectF& other) { return other.intersects(inner); }));
        boxes.push_back(box);
        area += box.width() * box.height();
    });
    EXPECT_NEAR(area, cardWidth * cardHeight, 1e-3);
}

/// All that stands in one column of the steps, down all pages.
QString columnText(const Card& card, CardColumn column) {
    QString text;
    for (const CardRows& page : card.pages) {
        forEachCell(page, [&](const CardCell& cell, const QRectF& /*box*/) {
            text += cell.kind == CardCell::Text && cell.left == column.left ? cell.text : QString();
        });
    }
    return text;
}

TEST(Routing, GroupsStepsByMachineVisitAndClamping) {
    const Routing routing = plainRouting(bracket());
    const std::vector<Visit>& visits = routing.visits();
    ASSERT_EQ(visits.size(), 3U);
    EXPECT_THAT((std::array{visits[0].number, visits[1].number, visits[2].number}), ElementsAre(10, 20, 30));
    ASSERT_EQ(visits[0].clampings.size(), 2U);
    EXPECT_EQ(visits[0].clampings[1].steps[0].number, 3);
    EXPECT_EQ(visits[0].time.piece(), (15 + 5 + 90) + (5 + 20) + (15 + 30));
    EXPECT_EQ(visits[1].clampings[0].setup, nullptr);
    EXPECT_EQ(routing.preparationSeconds(), 3600);
    EXPECT_EQ(routing.moveSeconds(), 240);

    EXPECT_EQ(ShopWords(CardLanguage::English).nameOf(visits[0]), u"Milling, drilling");
    EXPECT_EQ(ShopWords(CardLanguage::Chinese).nameOf(visits[0]), u"铣、钻");
    EXPECT_EQ(ShopWords(CardLanguage::English).nameOf(visits[1]), u"Deburr");
}

TEST(Routing, PaperAndErpRowsKeepCuttingAuxiliaryAndPreparationTimeApart) {
    const Routing routing(std::make_shared<const Project>(sleeve()), sleeve().lastRoute);
    for (const CardLanguage language : bothLanguages) {
        const Card card = layOutCard(routing, language);
        expectBoxesTileThePage(card.pages.at(0));
        const CardColumns at = CardForm(routing, language).columns();
        std::vector<double> minutes;
        for (const CardColumn& column : {at.preparation, at.cutting, at.auxiliary, at.piece}) {
            forEachCell(card.pages.at(0), [&](const CardCell& cell, const QRectF&) {
                if (cell.left == column.left && cell.text.contains(u'.') && cell.text.toDouble() > 0) {
                    minutes.push_back(cell.text.toDouble());
                }
            });
        }
        EXPECT_THAT(minutes, ElementsAre(15, 15, 4.67, 4.67, 1.33, 1.33, 6.6, 6.6));
    }
    const Sheet erpNext = erpNextRows(routing, CardLanguage::English);
    EXPECT_THAT(erpNext.rows.at(2).back().text,
                HasSubstr("Cutting 4.667 min, auxiliary 1.333 min, allowance 0.6 min"));
    EXPECT_THAT(textsOf(odooInstructions(routing)), testing::Contains("Lathe: 15 min"));
}

TEST(Card, ADrawnPartFillsItsHeaderAndStatesEveryToleranceAndStillImports) {
    constexpr int tolerances = 60;
    Project part = bracket();
    part.material = "HT200";
    part.blank = Blank{.kind = BlankKind::Casting, .length = 88, .width = 44, .height = 53};
    part.features = {{.id = "TOP"}, {.id = "BASE"}};
    part.features[0].tolerances.assign(tolerances, {ToleranceKind::Parallelism, 0.037, {"BASE"}});
    part.setups[0].workholding = "Vise";
    part.setups[0].locatesOn = {"BASE"};
    for (const CardLanguage language : bothLanguages) {
        const Card card = layOutCard(plainRouting(part), language);
        QString text;
        for (const CardRows& page : card.pages) {
            expectBoxesTileThePage(page);
            forEachCell(page, [&](const CardCell& cell, const QRectF&) { text += cell.text + u'\n'; });
        }
        EXPECT_EQ(text.count(qt("0.037")), tolerances);
        EXPECT_THAT(text.toStdString(),
                    AllOf(HasSubstr("HT200"), HasSubstr("88 × 44 × 53"),
                          HasSubstr(language == CardLanguage::English ? "Top up; Vise; located on BASE (+Z)"
                                                                      : "定位基准：BASE")));
        const Project back = readyProject(importFiles({{"card.xlsx", cardXlsx(card)}}));
        ASSERT_EQ(back.operations.size(), part.operations.size());
        EXPECT_THAT(back.operations[0].methods.at(0).setups, ElementsAre("+Z"));
    }
}

TEST(Routing, ItsTimesAddUpToThePriceOfAnyRoute) {
    for (int seed = 1; seed <= 200; ++seed) {
        const Routing routing = plainRouting(randomPart(seed));
        const Charge& total = routing.price().total;
        EXPECT_NEAR(routing.time().piece() + routing.moveSeconds() +
                        routing.preparationSeconds() / routing.project().batchSize,
                    total.seconds, 1e-6);
        const Sheet sheet = stepRows(routing);
        ASSERT_EQ(sheet.rows.size(), routing.steps().size() + 1);
        double cost = 0;
        for (std::size_t i = 0; i < routing.steps().size(); ++i) {
            EXPECT_EQ(sheet.rows[i + 1][3].text, routing.steps()[i].operation);
            cost += sheet
                        .rows[i + 1]
                             [std::ranges::find(sheet.rows[0], "cost", &Cell::text) - sheet.rows[0].begin()]
                        .number;
        }
        EXPECT_NEAR(cost, total.cost(), 1e-4);
    }
}

TEST(Routing, RefusesAnInfeasibleRoute) {
    Steps steps = plainSteps(bracket());
    std::swap(steps[0], steps[1]);
    EXPECT_THROW(Routing(std::make_shared<const Project>(bracket()), steps), InputError);
}

TEST(ErpRows, ErpNextKeepsPreparationApartAsFixedTime) {
    const Sheet sheet = erpNextRows(plainRouting(bracket()), CardLanguage::English);
    ASSERT_EQ(sheet.rows.size(), 6U);
    EXPECT_EQ(sheet.at(0, 4).text, "Operation Time (BOM Operation)");
    EXPECT_THAT(textsOf(sheet.rows[1]),
                ElementsAre("Bracket", "1", "Preparation", "VMC", "30", "1", "480", "1", testing::_));
    EXPECT_THAT(textsOf(sheet.rows[2]), ElementsAre("", "2", "Milling, drilling", "VMC", "3", "0", "480", "1",
                                                    HasSubstr("<p>3. Drill base (OP3); tool: D8</p>")));
    EXPECT_THAT(textsOf(sheet.rows[3]),
                ElementsAre("", "3", "Deburr", "Bench", "1", "0", "90", "1", "<p>1. Deburr (OP4)</p>"));
    EXPECT_EQ(sheet.at(4, 1).text, "4");
    EXPECT_EQ(sheet.at(5, 1).text, "5");
}

TEST(ErpRows, ErpNextEscapesItsDescription) {
    Project project = bracket();
    project.operations[0].name = "<b>%2 & more</b>";
    EXPECT_THAT(erpNextRows(plainRouting(project), CardLanguage::English).at(2, 8).text,
                HasSubstr("&lt;b&gt;%2 &amp; more"));
}

TEST(ErpRows, OdooHasOneRowAVisitAndOnlyTheFieldsOfVersion19) {
    Project project = bracket();
    project.card.partNumber = "BR-7";
    const Sheet sheet = odooRows(plainRouting(project), CardLanguage::English);
    ASSERT_EQ(sheet.rows.size(), 4U);
    EXPECT_THAT(textsOf(sheet.rows[0]),
                ElementsAre("name", "workcenter_id", "bom_id", "sequence", "time_mode", "time_cycle_manual"));
    EXPECT_THAT(textsOf(sheet.rows[1]), ElementsAre("Milling, drilling", "VMC", "BR-7", "10", "manual", "3"));
}

TEST(ErpRows, InstructionsTellWhatTheRowsAssumeAndLeaveOut) {
    const auto texts = [](RouteExport what) {
        return textsOf(instructionsFor(plainRouting(bracket()), what));
    };
    EXPECT_THAT(texts(RouteExport::ErpNext), ElementsAre(HasSubstr("must be 1"), HasSubstr("4 min a part")));
    EXPECT_THAT(texts(RouteExport::Odoo),
                ElementsAre(HasSubstr("must be 1"), HasSubstr("4 min a part"), HasSubstr("steps"),
                            HasSubstr("time_start"), "VMC: 30 min"));
    EXPECT_THAT(texts(RouteExport::StepList), ElementsAre());
}

/// As a shop's sheet gives it: ids, names and machines in a chain, and no tools.
Project numberedSheet(const std::vector<std::array<const char*, 3>>& rows) {
    Project project;
    for (const auto& [id, name, machine] : rows) {
        if (!findById(project.machines, machine)) {
            project.machines.push_back({.id = machine});
        }
        if (!project.operations.empty()) {
            project.precedence.push_back({project.operations.back().id, id});
        }
        project.operations.push_back({.id = id, .name = name, .methods = {{{machine}, {}, {}, 60}}});
    }
    return project;
}

TEST(Routing, KeepsTheNumbersOfASheetThatItFollows) {
    const auto numbers = [](const char* a, const char* b, const char* c, const char* d) {
        const Routing routing =
            plainRouting(numberedSheet({{a, "", "M"}, {b, "", "N"}, {c, "", "N"}, {d, "", "M"}}));
        std::vector<int> all;
        std::ranges::transform(routing.visits(), std::back_inserter(all), &Visit::number);
        return all;
    };
    EXPECT_THAT(numbers("10", "20", "30", "40"), ElementsAre(10, 20, 40));
    EXPECT_THAT(numbers("005", "15.1", "15.2", "100"), ElementsAre(5, 15, 100));
    EXPECT_THAT(numbers("10", "40", "30", "50"), ElementsAre(10, 20, 30));
    EXPECT_THAT(numbers("5.1", "5.2", "5.3", "50"), ElementsAre(10, 20, 30));
    EXPECT_THAT(numbers("5", "15", "16", "40"), ElementsAre(10, 20, 30));
}

TEST(Card, NamesTheWorkOfAPartWithoutTools) {
    const Routing routing = plainRouting(numberedSheet({{"10", "Cut the blank to size", "SAW2"},
                                                        {"20", "Face", "CNCLathe"},
                                                        {"30", "Chamfer", "CNCLathe"},
                                                        {"40", "Spot drill", "Mill"},
                                                        {"50", "精磨外圆至图纸尺寸", "外圆磨床"},
                                                        {"60", "Cut the cross slot", "Mill-turn"}}));
    QStringList names;
    for (const Visit& visit : routing.visits()) {
        names << ShopWords(CardLanguage::English).nameOf(visit);
    }
    EXPECT_EQ(names.join(u'|'), qt("Sawing|Turning|Spot drill|Grinding|Cut the cross slot"));
    EXPECT_EQ(ShopWords(CardLanguage::Chinese).nameOf(routing.visits()[2]), u"铣");
    const CardForm form(routing, CardLanguage::English);
    EXPECT_THAT(columnText(layOutCard(routing, CardLanguage::English), form.columns().content).toStdString(),
                testing::StartsWith("Cut the blank to sizeFace (20)Chamfer (30)Spot drill"));
    EXPECT_EQ(odooRows(routing, CardLanguage::English).at(1, 0).text, "Cut the blank to size");
}

TEST(ErpRows, WarnOfAMissingNameAndMissingTimes) {
    Project project = bracket();
    EXPECT_TRUE(erpWarnings(plainRouting(project)).empty());
    project.name.clear();
    project.operations[3].methods[0].seconds = 0;
    const std::vector<Message> warnings = erpWarnings(plainRouting(project));
    ASSERT_EQ(warnings.size(), 2U);
    EXPECT_THAT(warnings[1].text(), HasSubstr("operations 20 "));
}

TEST(Card, NoTextIsClippedOrLostHoweverLong) {
    for (int seed = 1; seed <= 6; ++seed) {
        Random random(seed);
        Project project = shopPart(seed, 25, 1 + seed % 3);
        for (Operation& operation : project.operations) {
            operation.name = wordyText(random, random.below(20) == 0 ? 150 : random.below(6));
        }
        project.tools[0].name = wordyText(random, 40);
        project.setups[0].name = wordyText(random, 8 * seed);
        project.machines[0].name = wordyText(random, 3 * seed);
        for (const CardField& field : cardFields()) {
            project.card.*field.value = seed % 2 == 0 ? "精铣 finish Ø20H7" : "";
        }
        project.card.partName = wordyText(random, seed);
        const Routing routing = plainRouting(project);
        const CardForm form(routing, bothLanguages[seed / 2 % 2]);
        const Card card = layOutCard(routing, bothLanguages[seed / 2 % 2], [](QPainter&, const QRectF&) {});
        std::ranges::for_each(card.pages, expectBoxesTileThePage);

        QString content;
        for (const Step& step : routing.steps()) {
            content += form.words().label(*findById(project.operations, step.operation));
        }
        EXPECT_EQ(columnText(card, form.columns().content), content);
    }
}

TEST(Card, RefusesAHeaderThatCannotFit) {
    Project project = bracket();
    project.card.material = std::string(5000, 'W');
    EXPECT_THAT([&] { layOutCard(plainRouting(project), CardLanguage::Chinese); },
                testing::ThrowsMessage<InputError>(HasSubstr("too long for the header")));
}

TEST(Card, EveryPageOfThePdfHasHeadingsAndItsNumber) {
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("卡片.PDF"));
    const Routing routing = plainRouting(shopPart(1, 98, 2));
    for (const CardLanguage language : bothLanguages) {
        const ShopWords words(language);
        EXPECT_TRUE(exportRoute(routing, RouteExport::Card, path, language).empty());
        const QString text = textOfPdf(path).remove(u' ');
        const QStringList pages = text.split(u'\f', Qt::SkipEmptyParts);
        ASSERT_GT(pages.size(), 3);
        for (int page = 0; page < pages.size(); ++page) {
            EXPECT_THAT(pages[page].toStdString(),
                        AllOf(HasSubstr(words("Tooling", "工艺装备").toStdString()),
                              HasSubstr(words("Approved", "批准").toStdString()),
                              HasSubstr(words("Page%1of", "第%1页").arg(page + 1).toStdString())));
        }
        qsizetype place = 0;
        for (const Step& step : routing.steps()) {
            place = text.indexOf(qt(step.operation), place);
            ASSERT_GE(place, 0) << step.operation;
        }
    }
}

TEST(Card, ChineseIsFoundInThePdfAsItWasTyped) {
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("card.pdf"));
    Project project = bracket();
    project.card.partName = "车齿长页工面";
    exportRoute(plainRouting(project), RouteExport::Card, path, CardLanguage::Chinese);
    EXPECT_THAT(textOfPdf(path).toStdString(), HasSubstr(project.card.partName));
}

TEST(Card, TheLastPageHasTheCostsAndTheGraph) {
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("card.pdf"));
    const Routing routing = plainRouting(bracket());
    exportRoute(routing, RouteExport::Card, path, CardLanguage::English, cardGraph(routing));
    // 312 s on the centre at 8, 60 s on the bench at 1.5, and changes of 10, 9 and 3.
    EXPECT_THAT(textOfPdf(path).section(u'\f', 1, 1).toStdString(),
                AllOf(HasSubstr("43.10"), HasSubstr("65.10"), HasSubstr("OP5")));
}

TEST(RouteExport, FormulasAndMarkupStayText) {
    Project project = bracket();
    project.card.material = "=1+1";
    project.card.factory = "<b>@Works</b>";
    const Routing routing = plainRouting(project);
    const QTemporaryDir folder;
    const auto written = [&](RouteExport what, const char* name) {
        QString path = folder.filePath(qt(name));
        exportRoute(routing, what, path, CardLanguage::English);
        return path;
    };
    EXPECT_THAT(textOfPdf(written(RouteExport::Card, "card.pdf")).toStdString(),
                AllOf(HasSubstr("=1+1"), HasSubstr("<b>@Works</b>")));
    EXPECT_THAT(readFile(written(RouteExport::StepList, "steps.csv")),
                HasSubstr("1,10,1,OP1,Mill top,,VMC,Face63,'+Z,90,15,5,36,0,146,"));
    EXPECT_THAT(readFile(written(RouteExport::Odoo, "odoo.csv")), testing::StartsWith("name,workcenter_id,"));

    const QString workbook =
        outputOf(QStringLiteral("unzip"),
                 {QStringLiteral("-p"), written(RouteExport::Card, "card.xlsx"), QStringLiteral("xl/*.xml")});
    EXPECT_THAT(workbook.toStdString(),
                AllOf(HasSubstr("<t>=1+1</t>"), HasSubstr("<t>&lt;b&gt;@Works&lt;/b&gt;</t>"),
                      HasSubstr("<v>60</v>"), testing::Not(HasSubstr("<f>"))));
}

} // namespace
} // namespace rw::test
