#pragma once

#include "core/model/message.h"
#include "core/model/project.h"

namespace rw {

/// A gap in a project's data that makes the verdict on a route mean less than it says.
struct Caveat {
    enum class Kind { NoEdges, NoTimes, NoChangeCosts, FreeMachine };

    Kind kind = Kind::NoEdges;
    /// A whole sentence.
    Message text;

    /// The name in JSON.
    const char* key() const;
};

/// What the verdict on these feasible steps rests on, where that is thin. Data that the objective or the
/// part's way of pricing has no use for is not missed.
std::vector<Caveat> caveatsOf(const Project& project, const Steps& steps);

/// All of them in one text, to follow the verdict. Empty if there are none.
Message describeCaveats(const std::vector<Caveat>& caveats);

} // namespace rw
