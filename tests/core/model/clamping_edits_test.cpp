#include "core/model/editing.h"
#include "core/model/order/fragment.h"
#include "core/model/order/groups.h"
#include "core/model/problem_identity.h"
#include "core/model/validation.h"
#include "tests/support/clamping_parts.h"

#include <gmock/gmock.h>

#include <set>

namespace rw::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

TEST(ClampingEdits, RulesFollowARenamedOperationAndTheProblemStaysTheSame) {
    Project part = sleeve();
    renameOperation(part, "Turn", "Rough");
    renameOperation(part, "Bore", "Hole");
    EXPECT_THAT(part.setups[0].until, ElementsAre("Rough"));
    EXPECT_THAT(part.setups[2].after, ElementsAre("Rough"));
    EXPECT_THAT(part.together[0].operations, ElementsAre("Hole", "Face"));
    EXPECT_EQ(ProblemIdentity(part), ProblemIdentity(sleeve()));
}

TEST(ClampingEdits, ARemovedOperationLeavesItsRulesAndAGroupOfOneGoes) {
    Project part = sleeve();
    removeOperations(part, {"Centre", "Face"});
    EXPECT_THAT(part.setups[1].after, IsEmpty());
    EXPECT_THAT(part.together, IsEmpty());
    EXPECT_FALSE(hasErrors(validate(part)));
}

TEST(ClampingEdits, GroupingTheSameOperationsAgainChangesTheirGroup) {
    Project part = sleeve();
    EXPECT_EQ(makeGroup(part, {"Face", "Bore"}, Stretch::Visit), "G1");
    EXPECT_EQ(part.together.at(0).in, Stretch::Visit);
    EXPECT_EQ(makeGroup(part, {"Turn", "Bore"}, Stretch::Clamping), "G2");
    EXPECT_EQ(part.together.size(), 2U);
}

TEST(ClampingEdits, APastedCopyHasAGroupOfItsOwnAndNamesNoOperationThatStayedBehind) {
    Project part = sleeve();
    const std::vector<std::string> copies = pasteFragment(part, fragmentOf(sleeve(), {3, 4}));
    ASSERT_EQ(part.together.size(), 2U);
    EXPECT_EQ(part.together[1].operations, copies);
    EXPECT_FALSE(hasErrors(validate(part)));

    Project other;
    pasteFragment(other, fragmentOf(sleeve(), {3, 4}));
    EXPECT_FALSE(hasErrors(validate(other)));
}

TEST(ClampingEdits, EachKeyMakesAnotherProblemSoThatNoProofOutlivesIt) {
    const std::vector<void (*)(Project&)> edits{
        [](Project& part) { part.together.clear(); },
        [](Project& part) { part.together[0].in = Stretch::Visit; },
        [](Project& part) { part.together[0].operations[1] = "Turn"; },
        [](Project& part) { part.allowancePercent = 9; },
        [](Project& part) { std::swap(part.setups[2].after, part.setups[2].until); },
        [](Project& part) { part.setups[0].until.clear(); },
        [](Project& part) { part.setups[1].change.cost.reset(); },
        [](Project& part) { part.setups[1].change.seconds = 31; },
        [](Project& part) { part.setups[1].preparationSeconds = 1; },
        [](Project& part) { part.operations[2].skip = false; },
        [](Project& part) { part.operations[0].methods[0].auxiliarySeconds = 1; },
        [](Project& part) { part.operations[0].methods[0].preparationSeconds = 1; }};
    std::set<std::string> digests{ProblemIdentity(sleeve()).digest()};
    for (const auto edit : edits) {
        Project part = sleeve();
        edit(part);
        digests.insert(ProblemIdentity(part).digest());
    }
    EXPECT_EQ(digests.size(), edits.size() + 1);
}

TEST(ClampingValidation, PlacesEachFaultInItsCell) {
    Project part = sleeve();
    part.together[0].operations.emplace_back("Ream");
    part.setups[1].after = {"Drill"};
    part.operations[0].methods[0].auxiliarySeconds = -1;
    part.alternatives.push_back({.id = "A", .chains = {{"Mark"}, {"Face"}}});
    std::vector<std::pair<Section, std::string>> places;
    for (const Finding& finding : validate(part)) {
        if (finding.severity == Severity::Error) {
            places.emplace_back(finding.place.section, finding.place.field);
        }
    }
    EXPECT_THAT(places, testing::UnorderedElementsAre(
                            std::pair(Section::Groups, "operations"), std::pair(Section::Setups, "after"),
                            std::pair(Section::Operations, "auxiliary_seconds"), testing::_));
}

} // namespace
} // namespace rw::test
