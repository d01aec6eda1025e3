#pragma once

#include "core/whatif/answer.h"

#include <nlohmann/json_fwd.hpp>

namespace rw::cli {

/// The route file of a feasible answer that is one of many.
nlohmann::ordered_json answerJson(const Project& project, const Answer& answer, const Budget& budget);
/// The rules that conflict, or null without a proof.
nlohmann::ordered_json conflictJson(const NoRouteError& error);
nlohmann::ordered_json noRouteJson(const NoRouteError& error);
void printNoRouteJson(const NoRouteError& error);

/// A cell of a table: the number with at most two places.
Message numberCell(double value);
/// "proven" or "not proven".
Message proofCell(bool proven);

/// The steps that differ, the difference in each cost term, and the saving.
void printComparison(const Project& project, const Steps& before, const Steps& after, bool fewestMoves);

} // namespace rw::cli
