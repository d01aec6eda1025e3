#pragma once

#include "core/model/finding.h"
#include "core/model/project.h"
#include "core/process/chain_step.h"

namespace rw {

/// The tables that hold for a project: its own, and the bundled one for each that it leaves empty.
class ProcessTables {
public:
    /// Both must outlive it.
    ProcessTables(const Project& project, const Knowledge& bundled);

    const std::vector<MethodChain>& chains() const { return chains_; }
    const std::vector<CuttingData>& cuttingData() const { return cuttingData_; }
    /// The part's material as the cutting data names it: "alloy steel" for 40Cr. One that the data does not
    /// cover keeps its own name.
    const std::string& material() const { return material_; }
    /// Those of the cutting data, in the order of their first rows.
    std::vector<std::string> materials() const;

    bool servesMaterial(const MethodChain& chain) const;
    /// For the part's material: the cut's own row, or else the process's general one. Null if there is none.
    const CuttingData* dataFor(const std::string& process, Cut cut) const;
    /// Rows that make no sense. Deriving passes over them.
    Findings faults() const;

private:
    const std::vector<MethodChain>& chains_;
    const std::vector<CuttingData>& cuttingData_;
    std::string grade_;
    std::string material_;
    std::vector<const CuttingData*> ownData_;
};

/// Steel, unless the part names another.
std::string materialOf(const Project& project);
bool sameMaterial(const std::string& a, const std::string& b);
/// Nothing if the chain makes no sense.
ChainSteps stepsOf(const MethodChain& chain);
/// The row's feed for a tool of this diameter.
double feedFor(const CuttingData& data, double diameter);

} // namespace rw
