#pragma once

#include "app/cli/command.h"
#include "core/whatif/trial_edit.h"

namespace rw::cli {

/// The flags that ask about a project as it would be, without changing its file.
class WhatIfFlags {
public:
    void addTo(Command& command);
    bool setsBatchSize() const { return batchSize_.has_value(); }

    /// Throws UsageError for a flag that makes no sense for any project.
    void check() const;
    /// The valid project of a file, with the objective and the batch size that were asked for.
    Project load(const std::string& path) const;
    /// The resources to do without. An id that the project lacks is an InputError or, if it `mayLack` it,
    /// a warning.
    TrialEdits switchedOff(const Project& project, const std::string& path, bool mayLack = false) const;
    /// load() with those resources switched off.
    Project loadWithEdits(const std::string& path) const;

private:
    std::string objective_;
    std::optional<double> batchSize_;
    std::vector<std::string> without_;
};

/// As withEdits(), but warns of the pins that are overridden, and throws an InputError that names the
/// operations left without a resource.
Project feasibleWithEdits(const Project& project, const TrialEdits& edits, const std::string& path);

} // namespace rw::cli
