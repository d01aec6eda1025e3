#pragma once

#include "core/model/id_index.h"
#include "core/model/project.h"

#include <cstdint>
#include <span>

namespace rw {

/// How a step of a new route relates to the old route.
struct Likeness {
    /// Where its operation stood, or `none`.
    int oldPosition = none;
    /// How many of machine, tool and setup differ.
    int otherResources = 0;

    /// A step that moves at all weighs more than any number of details about how steps move.
    static constexpr std::int64_t movedStep = std::int64_t{1} << 20;
    /// What the step adds to the distance between the routes, if it keeps its place in the order or not.
    std::int64_t distance(bool inOrder) const {
        const int details = otherResources + (inOrder ? 0 : 1);
        return details > 0 ? movedStep + details : 0;
    }
};

/// How many of machine, tool and setup differ.
int countOtherResources(const Step& a, const Step& b);

/// Which steps keep their place in the order, chosen so that the distance is least.
struct Alignment {
    std::vector<bool> inOrder;
    std::int64_t distance = 0;
};
Alignment align(std::span<const Likeness> steps, int oldLength);

/// One line of two routes side by side. A step that changed its place has two lines, one for each route.
struct DifferenceRow {
    enum Kind { Same, Reassigned, MovedAway, MovedHere, Dropped, Added };
    Kind kind = Same;
    /// The operation's position in each route, or `none`.
    int before = none;
    int after = none;
};

struct RouteDifference {
    std::vector<DifferenceRow> rows;
    /// The steps of the new route outside a longest sequence of steps that both routes hold in the same
    /// order and with the same machine, tool and setup.
    int moved = 0;
};
RouteDifference compareRoutes(const Steps& before, const Steps& after);

/// The step's machine, tool and setup, as far as it uses them.
std::string resourcesOf(const Step& step, const std::string& separator);
/// The machines that the route visits, such as "Lathe → VMC", cut short after the first few.
std::string machinePath(const Steps& steps);

} // namespace rw
