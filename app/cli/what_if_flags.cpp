#include "app/cli/what_if_flags.h"

#include "app/cli/console.h"
#include "app/cli/project_input.h"
#include "core/model/validation.h"
#include "core/whatif/batch_sweep.h"
#include "core/whatif/pin_override.h"

namespace rw::cli {

void WhatIfFlags::addTo(Command& command) {
    command.parameters.insert(
        command.parameters.end(),
        {{"--objective",
          &objective_,
          Message::tr("What to minimise (default: as the project says)"),
          false,
          {"cost", "time"}},
         {"--batch-size", &batchSize_, Message::tr("Parts in a batch (default: as the project says)")},
         {"--without", &without_,
          Message::tr("Do without this machine, tool or setup; repeatable. machine:ID, tool:ID or setup:ID "
                      "picks one of several with the same id")}});
}

void WhatIfFlags::check() const {
    try {
        checkBatchSizes({batchSize_.value_or(1)});
    } catch (const InputError& error) {
        throw UsageError(error.at("--batch-size"));
    }
}

Project WhatIfFlags::load(const std::string& path) const {
    check();
    Project project = loadValidProject(path);
    if (!objective_.empty()) {
        project.objective = objective_ == "time" ? Objective::Time : Objective::Cost;
    }
    project.batchSize = batchSize_.value_or(project.batchSize);
    return project;
}

TrialEdits WhatIfFlags::switchedOff(const Project& project, const std::string& path, bool mayLack) const {
    TrialEdits edits;
    for (const std::string& name : without_) {
        const std::vector<SwitchOff> named = resourcesNamed(project, name);
        if (named.empty()) {
            const Message unknown =
                Message::tr("--without names %1, which is no machine, tool or setup of this project.")
                    .arg(name);
            if (!mayLack) {
                throw InputError(unknown).at(path);
            }
            note(Message::tr("warning: %1: %2").arg(path).arg(unknown));
        } else if (named.size() > 1) {
            note(Message::tr("warning: %1: several resources have the id %2, and all are switched off. "
                             "machine:%2, tool:%2 or setup:%2 picks one.")
                     .arg(path)
                     .arg(name));
        }
        edits.insert(edits.end(), named.begin(), named.end());
    }
    return edits;
}

Project WhatIfFlags::loadWithEdits(const std::string& path) const {
    const Project project = load(path);
    return feasibleWithEdits(project, switchedOff(project, path), path);
}

Project feasibleWithEdits(const Project& project, const TrialEdits& edits, const std::string& path) {
    Project edited = withEdits(project, edits);
    try {
        throwErrors(validate(edited));
    } catch (const InputError& error) {
        throw error.at(path);
    }
    if (const OverriddenPins pins = overriddenPins(project, edited); !pins.empty()) {
        note(Message::tr("warning: %1: %2")
                 .arg(path)
                 .arg(Message::tr("%1: %2").arg("--without").arg(describe(pins))));
    }
    return edited;
}

} // namespace rw::cli
