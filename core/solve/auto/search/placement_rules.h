#pragma once

#include "core/solve/auto/search/linked_route.h"

namespace rw::automatic {

/// Where the clamping rules let a step go in a route that keeps them. Taking a step out never breaks one.
class PlacementRules {
public:
    PlacementRules(const Problem& problem, const LinkedRoute& route);

    // The route tells it of every edit.

    void linked(int operation);
    void unlinking(int operation);

    /// A step that keeps the option out of the gap after `node`, or `none` if it may go there. It is the
    /// option's own operation if the setup waits for that.
    int blocker(int node, const Option& option) const;
    /// Takes from the window what is closed to the operation with any option. It may be left empty.
    LinkedRoute::Window narrowed(int operation, LinkedRoute::Window window) const;

private:
    /// The first and the last of some steps.
    struct Span {
        int first = none;
        int last = none;
    };

    bool before(int one, int other) const { return route_[one].label < route_[other].label; }
    bool shares(int node, const Option& option, Stay stay) const {
        return keeps(stay, &route_[node], option);
    }
    bool inGroup(int node, int group) const;
    void cover(int from, int to, Stay stay, int change);
    bool reaches(int node, int target, const Option& option, Stay stay) const;
    Span stretchAround(int step, Stay stay) const;
    int firstClosing(int setup) const;
    int setupBlocker(int node, const Option& option) const;

    const ClampingRules& rules_;
    const LinkedRoute& route_;
    std::vector<Span> groups_;
    std::vector<Span> setups_;
    /// By node, then by Stay: how many groups have steps on both sides of the gap after it.
    std::vector<std::array<int, 3>> covering_;
};

} // namespace rw::automatic
