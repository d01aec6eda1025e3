// Seven parts from textbooks and courses. Each test asks of the plan file what an engineer would ask of the
// card, and allows no more clampings than the published route has. The demands are model-labelled.

#include "tests/core/process/published_plan.h"

#include <gmock/gmock.h>

#include <algorithm>

namespace rw::test {
namespace {

using Surfaces = std::initializer_list<const char*>;

constexpr const char* wholePart = "";

class PublishedParts : public testing::Test {
protected:
    /// Also asks what holds for every part.
    const PublishedPlan& planOf(const char* name, int publishedClampings) {
        const PublishedPlan& plan = plan_.emplace(name);
        EXPECT_LE(plan.clampings(), publishedClampings);
        EXPECT_THAT(plan.unmet(), testing::IsEmpty());
        EXPECT_TRUE(plan.rows().back().says("inspection"));
        for (const Feature& feature : plan.project().features) {
            plan.cuts(feature.id);
        }
        for (const PlanRow& cut : plan.cuts()) {
            expectSoundLocating(cut);
        }
        return plan;
    }

    void TearDown() override {
        if (plan_ && HasFailure()) {
            ADD_FAILURE() << plan_->listing();
        }
    }

    void expectSoundLocating(const PlanRow& cut) const {
        if (cut.says("lap") && cut.clamping == 0) {
            return;
        }
        EXPECT_TRUE(cut.device && !cut.locatesOn.empty()) << cut.text;
        for (const std::string& surface : cut.locatesOn) {
            EXPECT_TRUE(surface == rawSurface || plan_->first(surface).at <= cut.at)
                << surface << " is still raw";
        }
    }

    void expectInOrder(const PlanRows& rows) const {
        for (std::size_t i = 1; i < rows.size(); ++i) {
            EXPECT_LT(rows[i - 1].at, rows[i].at) << rows[i - 1].text << " must precede " << rows[i].text;
        }
    }

    void expectFinishedTogether(Surfaces surfaces) const {
        for (const char* surface : surfaces) {
            EXPECT_EQ(plan_->last(surface).clamping, plan_->last(*surfaces.begin()).clamping) << surface;
        }
    }

    /// A surface that is cut only once counts as neither.
    void expectRoughedBeforeAnyIsFinished(Surfaces surfaces) const {
        for (const char* roughed : surfaces) {
            for (const char* finished : surfaces) {
                if (plan_->first(roughed).stage == "rough" && plan_->last(finished).stage != "rough") {
                    expectInOrder({plan_->first(roughed), plan_->last(finished)});
                }
            }
        }
    }

    void expectCastAndTreatedFirst(const char* treatment) const {
        expectInOrder({plan_->first(wholePart, "cast"), plan_->first(wholePart, "fettle"),
                       plan_->first(wholePart, treatment), plan_->cuts().front()});
    }

    void expectBlankLocatesOnce() const {
        for (const PlanRow& cut : plan_->cuts()) {
            EXPECT_TRUE(cut.clamping == 0 || cut.locates(rawSurface) == (cut.clamping == 1))
                << "clamping " << cut.clamping;
        }
    }

    void expectBoredAndNeverDrilled(const char* bore) const {
        EXPECT_TRUE(plan_->first(bore).says("bore")) << bore;
        for (const PlanRow& cut : plan_->cuts(bore)) {
            EXPECT_FALSE(cut.says("drill")) << bore;
        }
    }

    void expectFinishedWithOrOn(const char* surface, const char* bore) const {
        const PlanRow cut = plan_->last(surface);
        const PlanRow datum = plan_->last(bore);
        EXPECT_TRUE(cut.clamping == datum.clamping || (cut.locates(bore) && datum.at < cut.at)) << surface;
    }

    void expectGroundBetweenCentres(const char* diameter) const {
        for (const PlanRow& cut : plan_->cuts(diameter)) {
            EXPECT_TRUE(!cut.says("grind") ||
                        (cut.heldIn(WorkholdingKind::Centres) && cut.locates("C1") && cut.locates("C2")))
                << diameter;
        }
        EXPECT_TRUE(plan_->last(diameter).says("grind")) << diameter;
    }

    void expectStockAtTheWorstLimits(const char* diameter) const {
        std::optional<double> least;
        for (const PlanRow& cut : plan_->cuts(diameter)) {
            ASSERT_TRUE(cut.size && cut.upper && cut.lower) << cut.text;
            EXPECT_TRUE(!least || *cut.size + *cut.upper < *least) << cut.text;
            least = *cut.size + *cut.lower;
        }
    }

    static bool worksOffTheAxis(const PlanRow& cut) {
        return !cut.machineDoes("turning") || cut.machine->drivenTools;
    }

private:
    std::optional<PublishedPlan> plan_;
};

TEST_F(PublishedParts, ReducerShaft) {
    const PublishedPlan& plan = planOf("reducer-shaft", 6);
    expectBlankLocatesOnce();
    const PlanRow treated = plan.first(wholePart, "quench");
    for (const PlanRow& cut : plan.cuts()) {
        for (const char* centre : {"C1", "C2"}) {
            if (cut.heldIn(WorkholdingKind::Centres)) {
                expectInOrder({plan.first(centre), cut});
            }
            if (cut.locates(centre) && cut.at > treated.at && !cut.says("lap")) {
                expectInOrder({treated, plan.first(centre, "lap"), cut});
            }
        }
        if (cut.feature != "C1" && cut.feature != "C2") {
            EXPECT_EQ(cut.stage == "rough", cut.at < treated.at) << cut.text;
        }
    }
    expectFinishedTogether({"D2", "D3", "D4"});
    for (const char* seat : {"D2", "D3", "D4"}) {
        expectGroundBetweenCentres(seat);
    }
    EXPECT_TRUE(plan.last("E2").says("on a half centre"));
    EXPECT_FALSE(plan.last("S").says("±0.5"));
    const PlanRow turned = plan.last("D3", "turn");
    expectInOrder({turned, plan.first("K")});
    const double stock =
        plan.last("K").at < plan.first("D3", "grind").at ? (turned.size.value() - 40) / 2 : 0;
    EXPECT_THAT(plan.last("K").text, testing::HasSubstr(' ' + roundedText(5 + stock, 3) + " deep"));
    for (const char* diameter : {"D1", "D2", "D3", "D4", "D5"}) {
        expectStockAtTheWorstLimits(diameter);
    }
}

TEST_F(PublishedParts, OutputShaft) {
    const PublishedPlan& plan = planOf("output-shaft", 7);
    EXPECT_EQ(plan.rows().front().text, "saw ø90 × 400");
    expectInOrder({plan.first("E1"), plan.first("C1")});
    expectInOrder({plan.first("E2"), plan.first("C2")});
    for (const PlanRow& cut : plan.cuts()) {
        if (cut.stage != "rough" && cut.says("turn")) {
            expectInOrder({plan.first(wholePart, "quench"), cut});
        }
        EXPECT_FALSE(cut.says("turn") && cut.locates(cut.feature)) << cut.feature << " is cut under the jaws";
    }
    EXPECT_NE(plan.first("D1").clamping, plan.first("D7").clamping);
    expectRoughedBeforeAnyIsFinished({"D1", "D2", "D3", "D4", "D5", "D6", "D7"});
    for (const char* seat : {"D1", "D2", "D5", "D7"}) {
        expectGroundBetweenCentres(seat);
        const double stock = plan.last(seat, "turn").size.value() - plan.last(seat).size.value();
        EXPECT_TRUE(stock > 0.299 && stock < 0.801) << seat << " has " << stock << " to grind";
    }
    for (const auto& [keyway, seat] : {std::pair{"K1", "D1"}, std::pair{"K2", "D5"}}) {
        expectInOrder({plan.last(seat, "turn"), plan.first(keyway)});
        EXPECT_TRUE(plan.last(keyway).machineDoes("milling") && worksOffTheAxis(plan.last(keyway)));
    }
}

TEST_F(PublishedParts, BronzeBush) {
    const PublishedPlan& plan = planOf("bronze-bush", 5);
    expectInOrder({plan.first("B", "drill"), plan.first("B", "bore")});
    expectRoughedBeforeAnyIsFinished({"B", "D"});
    expectFinishedWithOrOn("D", "B");
    EXPECT_TRUE(plan.last("E1").says("to 34 −0.45/−0.65") || plan.last("E2").says("to 34 −0.45/−0.65"));
    const PlanRow bored = plan.last("B");
    EXPECT_TRUE(plan.last("D").clamping == bored.clamping || plan.last("D").heldIn(WorkholdingKind::Mandrel));
    EXPECT_THAT((std::array{plan.last("E1").clamping, plan.last("E2").clamping}),
                testing::Contains(bored.clamping));
    for (const PlanRow& cut : {bored, plan.last("D")}) {
        EXPECT_TRUE(cut.device && cut.device->gentle) << cut.text;
    }
    EXPECT_TRUE(bored.says("bore") && plan.last("D").says("turn"));
    EXPECT_TRUE(std::ranges::none_of(plan.rows(), [](const PlanRow& row) { return row.says("grind"); }));
    expectInOrder({plan.first("B", "bore"), plan.first("G")});
    EXPECT_TRUE(worksOffTheAxis(plan.first("H")));
    expectInOrder({plan.last("H"), plan.last(wholePart, "deburr")});
}

TEST_F(PublishedParts, Flange) {
    const PublishedPlan& plan = planOf("flange-831004", 12);
    expectInOrder({plan.first("B", "drill"), plan.first("B", "enlarge"), plan.first("B", "ream")});
    EXPECT_EQ(plan.first("B", "ream").clamping, plan.last("B", "ream").clamping);
    for (const char* surface : {"E1", "S", "D3"}) {
        expectFinishedWithOrOn(surface, "B");
    }
    for (const char* flat : {"P1", "P2"}) {
        expectInOrder({plan.first("D2", "turn"), plan.first(flat, "mill")});
    }
    expectInOrder({plan.last("P1", "mill"), plan.first("P1", "grind")});
    for (const char* hole : {"H1", "H2", "H2A"}) {
        for (const PlanRow& cut : plan.cuts(hole)) {
            EXPECT_TRUE(worksOffTheAxis(cut)) << hole;
            // The holes must lie right to the flats.
            EXPECT_TRUE(cut.locates("P1") || cut.locates("P2") || cut.locates("H1") ||
                        cut.clamping == plan.last("P2").clamping || cut.at < plan.first("P2").at)
                << hole << ": nothing stops the part from turning";
        }
    }
    const PlanRow plated = plan.first(wholePart, "plate");
    expectInOrder({plan.last("D1", "grind"), plan.first(wholePart, "engrave"), plated});
    expectInOrder({plan.cuts().back(), plated});
}

TEST_F(PublishedParts, RingGear) {
    const PublishedPlan& plan = planOf("ring-gear", 5);
    expectCastAndTreatedFirst("temper");
    expectBoredAndNeverDrilled("B");
    expectBlankLocatesOnce();
    expectRoughedBeforeAnyIsFinished({"B", "D", "E1", "E2"});
    expectFinishedTogether({"B", "E1"});
    const PlanRow teeth = plan.first("Z");
    for (const char* surface : {"B", "D", "E1", "E2"}) {
        expectInOrder({plan.last(surface), teeth});
    }
    EXPECT_TRUE(teeth.locates("B") && (teeth.locates("E1") || teeth.locates("E2")));
    EXPECT_TRUE(teeth.machineDoes("hobbing") || teeth.machineDoes("gear shaping"));
    for (const PlanRow& cut : plan.cuts()) {
        const Machine& machine = *cut.machine;
        EXPECT_GE(std::min(machine.swing.value_or(630), machine.maxSize.value_or(630)), 630) << machine.id;
    }
    expectInOrder({plan.last("Z"), plan.last(wholePart, "deburr"), plan.rows().back()});
}

TEST_F(PublishedParts, BearingBlock) {
    const PublishedPlan& plan = planOf("bearing-block", 5);
    expectCastAndTreatedFirst("age");
    EXPECT_EQ(plan.cuts().front().feature, "P1");
    expectBlankLocatesOnce();
    const PlanRow bored = plan.last("B1");
    for (const char* face : {"P1", "P2", "P5"}) {
        expectInOrder({plan.first(face), bored});
    }
    expectFinishedWithOrOn("B1", "P2");
    expectFinishedTogether({"B1", "B2"});
    expectInOrder({plan.first("H1", "drill"), plan.first("H1", "counterbore")});
    EXPECT_EQ(plan.first("H1").clamping, plan.last("H1").clamping);
    EXPECT_EQ(plan.last("H2").size, 7);
    expectInOrder({plan.cuts().back(), plan.last(wholePart, "deburr"), plan.rows().back()});
}

TEST_F(PublishedParts, WormGearboxHousing) {
    const PublishedPlan& plan = planOf("worm-gearbox-housing", 6);
    expectCastAndTreatedFirst("age");
    EXPECT_EQ(plan.cuts().front().feature, "P1");
    expectBlankLocatesOnce();
    for (const auto& [bore, face] :
         {std::pair{"B1L", "F1L"}, {"B1R", "F1R"}, {"B2F", "F2F"}, {"B2R", "F2R"}}) {
        expectBoredAndNeverDrilled(bore);
        for (const PlanRow& cut : plan.cuts(bore)) {
            EXPECT_TRUE(cut.locates("P1")) << bore;
        }
        expectInOrder({plan.first(face), plan.first(bore)});
        expectFinishedTogether({"B1L", bore, face});
    }
    expectRoughedBeforeAnyIsFinished({"B1L", "B1R", "B2F", "B2R"});
    const Machine& borer = *plan.last("B1L").machine;
    EXPECT_TRUE(borer.indexTable || borer.axes.value_or(3) > 3) << borer.id;
    for (const auto& [holes, face] :
         {std::pair{"H1F", "F2F"}, {"H1R", "F2R"}, {"H2", "P1"}, {"H2D", "P1"}, {"H3", "P2"}}) {
        expectInOrder({plan.last(face), plan.first(holes, "drill"), plan.last(holes, "tap"),
                       plan.last(wholePart, "deburr"), plan.rows().back()});
    }
}

} // namespace
} // namespace rw::test
