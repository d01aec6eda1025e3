#pragma once

#include "core/io/import/import_item.h"
#include "core/io/import/questions.h"

namespace rw {

struct ImportNote {
    ImportPlace place;
    /// It names its place.
    Message message;
    /// Something that may be misread, and that the planner should look at.
    bool warning = false;
    /// What on the command line has it read otherwise, if anything.
    std::string flag;
};

inline constexpr std::size_t previewedEntries = 50;

struct ImportResult {
    /// Of use only when the import is ready.
    Project project;
    std::vector<ImportNote> errors;
    /// Answered or not.
    std::vector<Question> questions;
    /// The account: item by item, what was read, and all that was created, assumed or left out.
    std::vector<ImportNote> notes;
    /// By item, the ids of the first entries that it gives.
    std::map<int, std::vector<std::string>> firstIds;

    /// Whether there is no error and no open question.
    bool ready() const;
};

/// Lays the items over `base`. An entry with an id that is already there takes the values that the
/// sheet gives and keeps its others. Nothing is removed.
ImportResult importItems(Project base, const ImportItems& items, const Answers& answers = {});

} // namespace rw
