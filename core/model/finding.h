#pragma once

#include "core/model/message.h"

namespace rw {

enum class Section {
    Part,
    Machines,
    Tools,
    Setups,
    Changes,
    Operations,
    Alternatives,
    Precedence,
    Features,
    RouteSteps,
    Stages,
    Chains,
    CuttingData,
    Groups,
    Workholding,
    StandardStages,
    Figures
};

/// A place in a project, to which a view can go.
struct Place {
    Section section = Section::Part;
    /// The position in the section's list (for Changes, in its machine pairs), or -1.
    int index = -1;
    /// The key in the file, such as "cost_per_minute", or empty.
    std::string field;
    /// The position among an operation's methods, or -1.
    int method = -1;
    bool operator==(const Place&) const = default;
};

/// An error stops solving; a warning does not.
enum class Severity { Error, Warning };

struct Finding {
    Severity severity = Severity::Error;
    Place place;
    Message message;
    bool operator==(const Finding&) const = default;
};
using Findings = std::vector<Finding>;

bool hasErrors(const Findings& findings);
/// Throws an InputError with the errors, if there are any.
void throwErrors(const Findings& findings);

} // namespace rw
