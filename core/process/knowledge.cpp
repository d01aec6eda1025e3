#include "core/process/knowledge.h"

#include "core/process/material_names.h"

#include <algorithm>
#include <map>

namespace rw {
namespace {

struct RowFault {
    const char* field;
    Message cause;
};

std::optional<RowFault> faultOf(const MethodChain& chain) {
    constexpr std::size_t mostSteps = 12;
    if (!hasWord(surfaceWords(), chain.surface)) {
        return RowFault{"surface", Message::tr("\"%1\" is no kind of surface.").arg(chain.surface)};
    }
    if (chain.steps.empty() || chain.steps.size() > mostSteps) {
        return RowFault{"steps", Message::tr("It needs from 1 to %1 steps.").arg(mostSteps)};
    }
    const ChainStep* before = nullptr;
    for (const std::string& key : chain.steps) {
        const ChainStep* step = findChainStep(key);
        if (!step || !suits(step->action, chain.surface)) {
            return RowFault{"steps", Message::tr("\"%1\" is no step for this surface.").arg(key)};
        }
        if (before && (step->cut < before->cut || step->action == Action::Drill ||
                       before->action == Action::Tap || before->action == Action::Thread)) {
            return RowFault{"steps", Message::tr("%1 cannot follow %2.").arg(step->label).arg(before->label)};
        }
        before = step;
    }
    if (chain.surface == "thread" && before->action != Action::Tap && before->action != Action::Thread) {
        return RowFault{"steps", Message::tr("It does not end by tapping or turning the thread.")};
    }
    return std::nullopt;
}

std::optional<RowFault> faultOf(const CuttingData& data) {
    if (!hasWord(cuttingProcessWords(), data.process)) {
        return RowFault{"process", Message::tr("\"%1\" is no cutting process.").arg(data.process)};
    }
    if (!data.stage.empty() && !cutOf(data.stage)) {
        return RowFault{"stage", Message::tr("\"%1\" is no stage.").arg(data.stage)};
    }
    if (data.speed <= 0) {
        return RowFault{"speed", Message::tr("The speed must be above zero.")};
    }
    if (data.feed <= 0 && data.process != "tapping" && data.process != "threading" &&
        data.process != "broaching") {
        return RowFault{"feed", Message::tr("The feed must be above zero.")};
    }
    if (data.depthOfCut.value_or(1) <= 0) {
        return RowFault{"depth_of_cut", Message::tr("The depth of cut must be above zero.")};
    }
    return std::nullopt;
}

std::string materialAsIn(const std::vector<std::string>& known, const std::string& grade) {
    const std::string family = familyOfGrade(grade);
    for (const std::string& name : {grade, family, family == "alloy steel" ? "steel" : family}) {
        const auto found =
            std::ranges::find_if(known, [&](const std::string& one) { return sameMaterial(one, name); });
        if (found != known.end()) {
            return *found;
        }
    }
    return grade;
}

} // namespace

ProcessTables::ProcessTables(const Project& project, const Knowledge& bundled)
    : chains_(project.knowledge.chains.empty() ? bundled.chains : project.knowledge.chains),
      cuttingData_(project.knowledge.cuttingData.empty() ? bundled.cuttingData
                                                         : project.knowledge.cuttingData),
      grade_(materialOf(project)), material_(materialAsIn(materials(), grade_)) {
    for (const CuttingData& data : cuttingData_) {
        if (sameMaterial(data.material, material_) && !faultOf(data)) {
            ownData_.push_back(&data);
        }
    }
}

std::vector<std::string> ProcessTables::materials() const {
    std::vector<std::string> names;
    for (const CuttingData& data : cuttingData_) {
        if (!data.material.empty() && std::ranges::find(names, data.material) == names.end()) {
            names.push_back(data.material);
        }
    }
    return names;
}

bool ProcessTables::servesMaterial(const MethodChain& chain) const {
    return chain.materials.empty() || std::ranges::any_of(chain.materials, [&](const std::string& name) {
               return sameMaterial(name, material_) || sameMaterial(name, grade_) ||
                      (material_ == "alloy steel" && sameMaterial(name, "steel"));
           });
}

const CuttingData* ProcessTables::dataFor(const std::string& process, Cut cut) const {
    const CuttingData* general = nullptr;
    for (const CuttingData* data : ownData_) {
        if (data->process != process) {
            continue;
        }
        if (data->stage.empty()) {
            general = general ? general : data;
        } else if (cutOf(data->stage) == cut) {
            return data;
        }
    }
    return general;
}

Findings ProcessTables::faults() const {
    Findings findings;
    const auto check = [&](const auto& rows, Section section, const Message& text) {
        for (int i = 0; i < std::ssize(rows); ++i) {
            if (const auto fault = faultOf(rows[i])) {
                findings.push_back(
                    {Severity::Warning, {section, i, fault->field}, text.arg(i + 1).arg(fault->cause)});
            }
        }
    };
    check(chains_, Section::Chains, Message::tr("Chain %1 is not used. %2"));
    check(cuttingData_, Section::CuttingData, Message::tr("Row %1 of the cutting data is not used. %2"));
    return findings;
}

std::string materialOf(const Project& project) {
    return project.material.empty() ? "steel" : project.material;
}

bool sameMaterial(const std::string& a, const std::string& b) {
    const auto spelling = [](const std::string& name) {
        const std::string plain = folded(name);
        static const std::map<std::string, std::string> others{
            {"aluminum", "aluminium"}, {"钢", "steel"},         {"铸铁", "castiron"},
            {"铝", "aluminium"},       {"铝合金", "aluminium"}, {"不锈钢", "stainlesssteel"}};
        return others.contains(plain) ? others.at(plain) : plain;
    };
    return spelling(a) == spelling(b);
}

ChainSteps stepsOf(const MethodChain& chain) {
    ChainSteps steps;
    if (!faultOf(chain)) {
        std::ranges::transform(chain.steps, std::back_inserter(steps), findChainStep);
    }
    return steps;
}

double feedFor(const CuttingData& data, double diameter) {
    const double full = data.fullFeedDiameter.value_or(0);
    return diameter < full ? data.feed * diameter / full : data.feed;
}

} // namespace rw
