#pragma once

#include "core/model/project.h"
#include "core/process/vocabulary.h"

namespace rw {

/// In the order of ToleranceKind, BlankKind, WorkholdingKind, HeldSurfaces and StagePlace.
const Words& toleranceKindWords();
const Words& blankKindWords();
const Words& workholdingKindWords();
const Words& heldSurfacesWords();
const Words& stagePlaceWords();

/// The name of a row, or its id. A name from the bundled tables is translated when it is shown.
Message nameOf(const Workholding& device);
Message nameOf(const StandardStage& stage);

/// The project's own table, or the bundled one.
const std::vector<Workholding>& workholdingOf(const Project& project, const Knowledge& bundled);
const std::vector<StandardStage>& standardStagesOf(const Project& project, const Knowledge& bundled);

} // namespace rw
