#include "core/io/report/route_choice.h"
#include "core/solve/pricing.h"
#include "tests/support/parts.h"
#include "tests/support/report_support.h"

#include <gmock/gmock.h>

namespace rw::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

/// Two steps in either order, each for 1 on Cheap or for 3 on Dear.
class RouteChoice : public testing::Test {
protected:
    RouteChoice() {
        part_.machines = {{.id = "Cheap", .costPerUse = 1}, {.id = "Dear", .costPerUse = 3}};
        for (const char* id : {"A", "B"}) {
            part_.operations.push_back({.id = id, .methods = {{{"Cheap", "Dear"}}}});
        }
    }
    ChosenRoute choose(const RouteSearch& search = {}) const {
        return chooseRoute(std::make_shared<const Project>(part_), search);
    }
    double costOf(const ChosenRoute& chosen) const { return priceRoute(part_, chosen.steps).total.cost(); }

    Project part_;
    const Steps dear_{{"B", 0, "Dear"}, {"A", 0, "Dear"}};
};

TEST_F(RouteChoice, TheSavedRouteGoesOutUnlessASearchIsAskedFor) {
    part_.lastRoute = dear_;
    EXPECT_EQ(choose().steps, dear_);
    const ChosenRoute searched = choose({.always = true});
    EXPECT_EQ(costOf(searched), 2);
    EXPECT_THAT(textsOf(searched.notes), ElementsAre(HasSubstr("It saves 4")));
}

TEST_F(RouteChoice, ASavedRouteThatNoLongerFitsIsNamedAndReplaced) {
    part_.lastRoute = dear_;
    part_.precedence = {{"A", "B"}};
    const ChosenRoute chosen = choose();
    EXPECT_EQ(costOf(chosen), 2);
    EXPECT_THAT(textsOf(chosen.notes), ElementsAre(HasSubstr("no longer fits")));
}

TEST_F(RouteChoice, TheRouteInUseGivesWayOnlyToABetterOne) {
    for (const Steps& own :
         {Steps{{"A", 0, "Cheap"}, {"B", 0, "Cheap"}}, Steps{{"B", 0, "Cheap"}, {"A", 0, "Cheap"}}}) {
        part_.routes = {{.name = "Old", .steps = dear_}, {.name = "Sheet", .current = true, .steps = own}};
        EXPECT_EQ(choose().steps, own);
    }
    part_.routes[1].steps = dear_;
    const ChosenRoute chosen = choose();
    EXPECT_EQ(costOf(chosen), 2);
    EXPECT_THAT(textsOf(chosen.notes), ElementsAre(HasSubstr("better route than the route in use, “Sheet”")));
}

TEST_F(RouteChoice, OnlyADeadlineCutsTheSearchShortAndThatIsSaid) {
    part_ = shopPart(2, 120, 6);
    EXPECT_THAT(choose({.settings = {.timeLimit = 0.01}}).notes, ElementsAre());
    EXPECT_THAT(textsOf(choose({.deadlineSeconds = 0}).notes),
                ElementsAre(HasSubstr("cut the search short")));
}

} // namespace
} // namespace rw::test
