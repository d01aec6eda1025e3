#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rw {

// What the words within a heading suggest, where the heading as a whole is not known.

/// The first three are times of one piece, likeliest first to be the time of an operation.
enum class TimeKind { Machine, Piece, Labour, Preparation, Auxiliary, Other };

/// What kind of time the heading would name, if the column held times.
TimeKind timeKindOf(std::string_view heading);
/// It speaks of time, or of pieces an hour, and not of a cost or a speed.
bool suggestsTime(std::string_view heading);
/// It says that its time is for one piece.
bool suggestsOnePart(std::string_view heading);
/// It names the piece time of a time standard, of which the auxiliary time is a part.
bool suggestsWholePieceTime(std::string_view heading);
bool suggestsCuttingTime(std::string_view heading);
/// Such as "Start time" and "Cumulative time".
bool suggestsMomentOrSum(std::string_view heading);
bool suggestsPredecessors(std::string_view heading);
bool suggestsSuccessors(std::string_view heading);
bool suggestsMachines(std::string_view heading);
bool suggestsOperations(std::string_view heading);
/// How many parts one cycle makes.
bool suggestsPartsInOneTime(std::string_view heading);
bool suggestsName(std::string_view heading);
bool suggestsUnit(std::string_view heading);

/// Of a heading such as "Time (min/100 pcs)".
struct TimeForParts {
    std::string headingWithout;
    double parts = 1;
};
std::optional<TimeForParts> timeForParts(std::string_view heading);

} // namespace rw
