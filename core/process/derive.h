#pragma once

#include "core/process/planner.h"

namespace rw {

struct Derived {
    Project project;
    /// An error names a feature or a stage that could not be derived, and whose operations stay as they
    /// were. Places are those of the project as it was given.
    Findings findings;
    /// The rule edges that lost a conflict.
    std::vector<Edge> gaveWay;
    /// Which presets gave the times, and how each geometric tolerance is met.
    std::vector<Message> notes;
    /// The ids of the standard tools that it has added, which the shop has to buy.
    std::vector<std::string> addedTools;
};

struct DeriveOptions {
    /// Adds the standard tools that the shop lacks.
    bool addTools = false;
};

/// The project with the operations, alternatives, times, edges, setups and groups that its features and
/// stages call for. It keeps the planner's work, and changes nothing when run again. New names are in the
/// language of `translate`.
Derived derive(const Project& project, const Knowledge& bundled, const Message::Translator& translate = {},
               DeriveOptions options = {});

/// Brings the derived edges up to date after a change of the rules. Proposed setups depend on the rules, so a
/// part that has any is derived again.
void applyRules(Project& project, const Knowledge& bundled, const Message::Translator& translate = {});

/// What deriving would report, and whether it would change the plan. All are warnings, because the plan as
/// it stands can still be solved.
Findings derivingWarnings(const Project& project, const Knowledge& bundled,
                          const Message::Translator& translate = {});

/// How the tables plan each derived operation of a feature, by the operation's id. One that they no longer
/// yield is missing.
std::map<std::string, PlannedStep> plannedSteps(const Project& project, const Knowledge& bundled);
/// How the tables time a derived operation on each machine and tool; nothing if they no longer yield it.
std::vector<TimedOption> optionsOf(const Project& project, const Knowledge& bundled,
                                   const Operation& operation);
/// Where its speed and feed come from, and its formula line by line.
std::vector<Message> workingsOf(const TimedOption& option);

} // namespace rw
