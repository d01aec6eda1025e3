#pragma once

#include "core/model/finding.h"
#include "core/model/input_limits.h"
#include "core/model/project_index.h"

namespace rw {

/// What the parts of validate() share.
struct Validation {
    const Project& project;
    ProjectIndex index;
    Findings findings;

    void error(Place place, Message message) {
        findings.push_back({Severity::Error, std::move(place), std::move(message)});
    }
    void warning(Place place, Message message) {
        findings.push_back({Severity::Warning, std::move(place), std::move(message)});
    }

    /// `owner` names the entry; it is called only when there is something to report.
    template <class Owner>
    void number(std::optional<double> value, const Place& place, const Owner& owner) {
        if (!value || (*value >= 0 && *value <= limits::number)) {
            return;
        }
        const Message cause = *value < 0 ? Message::tr("%1: %2 is %3, but cannot be negative.")
                                         : Message::tr("%1: %2 is %3, which is too large (the limit is %4).");
        error(place, cause.arg(owner()).arg(place.field).arg(*value).arg(limits::number));
    }

    template <class Entry>
    void ids(const std::vector<Entry>& entries, const IdIndex& positions, Section section,
             const Message& noun) {
        for (int i = 0; i < std::ssize(entries); ++i) {
            const std::string& id = entries[i].id;
            if (id.empty()) {
                error({section, i, "id"}, Message::tr("Row %1: the %2 has no id.").arg(i + 1).arg(noun));
            } else if (positions[id] != i) {
                error({section, i, "id"}, Message::tr("The %1 id %2 is repeated, in rows %3 and %4.")
                                              .arg(noun)
                                              .arg(id)
                                              .arg(positions[id] + 1)
                                              .arg(i + 1));
            }
        }
    }
};

void checkShop(Validation& validation);
void checkOperations(Validation& validation);
void checkOrder(Validation& validation);
void checkClampingRules(Validation& validation);
/// Keys of format version 2 that came in a file of version 1.
void noteUnreadKeys(Validation& validation);

} // namespace rw
