#include "tests/core/process/route_reading.h"

#include "core/io/files/knowledge_file.h"
#include "core/model/id_index.h"
#include "core/process/chain_step.h"
#include "core/process/feature_sizes.h"
#include "core/process/feature_types.h"
#include "core/solve/solver.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace rw::test {
namespace {

/// A step of the route with what it refers to.
struct Done {
    int at;
    const Operation* operation;
    const Machine* machine;
    const Tool* tool;
    Cut cut;
};
using Work = std::vector<Done>;

/// By feature; stages and other work on the whole part are under the operation's id.
std::map<std::string, Work> workOf(const Project& part, const Steps& route) {
    std::map<std::string, Work> work;
    for (int at = 0; at < std::ssize(route); ++at) {
        const Operation* operation = findById(part.operations, route[at].operation);
        work[operation->feature.empty() ? operation->id : operation->feature].push_back(
            {at, operation, findById(part.machines, route[at].machine), findById(part.tools, route[at].tool),
             cutOf(operation->stage).value_or(Cut::Rough)});
    }
    return work;
}

struct RuleReader {
    const Project& part;
    const std::vector<Edge>& excused;
    std::map<std::string, Work> work;
    std::string faults;

    void expect(Rule rule, const Done& before, const Done& after) {
        const auto excuses = [&](const Edge& edge) {
            return edge.before == before.operation->id && edge.after == after.operation->id;
        };
        if (part.rules.on[rule] && before.at > after.at && std::ranges::none_of(excused, excuses)) {
            faults += before.operation->id + " is after " + after.operation->id + " against " +
                      ruleKeys[rule] + "\n";
        }
    }

    /// The feature's first cut, wherever the route has it.
    const Done& first(const std::string& id) const {
        return *std::ranges::min_element(work.at(id), {}, [](const Done& done) {
            return std::pair(done.cut, done.operation->derived.key);
        });
    }

    void readCuts(const Feature& feature) {
        for (const Done& done : work.at(feature.id)) {
            for (const Done& other : work.at(feature.id)) {
                if (done.cut < other.cut) {
                    expect(RoughBeforeFinish, done, other);
                }
            }
            for (const Stage& stage : part.stages) {
                const bool before =
                    done.cut <= (stage.kind == StageKind::Hardening ? Cut::Finish : stage.after);
                expect(RoughBeforeFinish, before ? done : first(stage.id), before ? first(stage.id) : done);
            }
        }
    }

    void readOthers(const Feature& feature) {
        const auto namesIt = [&](const Feature& other) {
            return std::ranges::count(other.datums, feature.id) > 0;
        };
        const bool secondary = !feature.main && !feature.datumOrder &&
                               feature.type != FeatureType::CentreHole &&
                               std::ranges::none_of(part.features, namesIt);
        for (const Feature& other : part.features) {
            if (other.main && secondary) {
                expect(MainFirst, first(other.id), first(feature.id));
            }
            if (other.datumOrder && other.datumOrder < feature.datumOrder) {
                expect(DatumFirst, first(other.id), first(feature.id));
            }
        }
        // A cut waits for the last cut of its datum that is no finer; of its face, the first will do.
        const auto lastUpTo = [&](const std::string& id, Cut cut) -> const Done& {
            const Done* last = &first(id);
            for (const Done& done : work.at(id)) {
                last = done.cut <= cut && done.operation->derived.key > last->operation->derived.key ? &done
                                                                                                     : last;
            }
            return *last;
        };
        for (const std::string& datum : feature.datums) {
            expect(DatumFirst, lastUpTo(datum, first(feature.id).cut), first(feature.id));
        }
        if (!feature.face.empty()) {
            const FeatureType face = findById(part.features, feature.face)->type;
            const bool shallow = descriptorOf(feature.type).shallow && face != FeatureType::ThreadedHole &&
                                 face != FeatureType::ExternalThread &&
                                 !(feature.type == FeatureType::Countersink && isHole(face));
            expect(FaceBeforeHole, shallow ? lastUpTo(feature.face, Cut::Finish) : first(feature.face),
                   first(feature.id));
        }
    }
};

bool toolsFitHole(const Feature& hole, const Work& work) {
    double open = hole.blankDiameter.value_or(0);
    for (const Done& done : work) {
        if (!done.tool || done.tool->type == "counterbore" || done.tool->type == "end mill") {
            continue;
        }
        const std::string& type = done.tool->type;
        const double size = *done.tool->diameter;
        const bool single = type == "boring bar" || type == "internal grinding wheel";
        const double pitch = done.tool->pitch.value_or(0);
        const bool fits = single          ? size <= open
                          : type == "tap" ? pitch == sizeOrUsual(hole, &Feature::pitch) &&
                                                std::abs(size - pitch - open) <= 0.11 * pitch
                          : type == "reamer" ? size > open && size - open <= 0.63
                                             : size > open;
        if (!fits || done.tool->fluteLength.value_or(*hole.depth) < *hole.depth) {
            return false;
        }
        const std::string& name = done.operation->derived.name;
        open = single ? std::stod(name.substr(name.find("Ø") + 2)) : size;
    }
    return std::abs(open - *hole.diameter) < 0.01;
}

bool toolFitsRecess(const Feature& feature, const Done& done) {
    const bool walled = feature.type == FeatureType::Slot || feature.type == FeatureType::Pocket ||
                        feature.type == FeatureType::Keyway || feature.type == FeatureType::Groove ||
                        feature.type == FeatureType::InternalGroove ||
                        feature.type == FeatureType::InternalKeyway;
    return !walled || done.tool->type.ends_with("wheel") ||
           (done.tool->diameter <= feature.width &&
            done.tool->fluteLength.value_or(*feature.depth) >= feature.depth);
}

bool meetsTolerance(const Feature& feature, const Work& work) {
    std::vector<std::string> steps;
    const Done* last = nullptr;
    for (const Done& done : work) {
        if (const auto key = readStepKey(done.operation->derived.key);
            key && key->step->action != Action::Counterbore && key->step->action != Action::Lap &&
            (feature.type != FeatureType::ExternalThread || key->step->action == Action::Thread)) {
            steps.push_back(key->step->action == Action::Drill ? "drill" : key->step->key);
            last = &done;
        }
    }
    const auto proves = [&](const MethodChain& chain) {
        return chain.surface == surfaceOf(feature) && chain.grade <= feature.grade.value_or(18) &&
               chain.roughness <= feature.roughness.value_or(100) &&
               (chain.steps == steps ||
                (steps.front() == "drill" &&
                 std::equal(steps.begin() + 1, steps.end(), chain.steps.begin(), chain.steps.end())));
    };
    return last && std::ranges::any_of(bundledKnowledge().chains, proves) &&
           (steps.back() == "tap" || feature.type == FeatureType::CentreHole ||
            last->machine->finestGrade <= feature.grade.value_or(18));
}

} // namespace

Steps someRoute(const Project& part, std::uint64_t seed) {
    const Problem problem(part);
    SolverSettings settings{.seed = seed, .threads = 1};
    settings.swarm.particles = 4;
    settings.swarm.iterations = 3;
    return problem.steps(solve(problem, Algorithm::Pso, settings).route);
}

Steps goodRoute(const Project& part) {
    const Problem problem(part);
    return problem.steps(
        solve(problem, Algorithm::Auto, {.seed = 1, .threads = 1, .searchIterations = 2000}).route);
}

std::string brokenRules(const Project& part, const Steps& route, const std::vector<Edge>& excused) {
    RuleReader reader{part, excused, workOf(part, route)};
    for (const Feature& feature : part.features) {
        reader.readCuts(feature);
        reader.readOthers(feature);
    }
    return reader.faults;
}

std::string machinistsObjections(const Project& part, const Steps& route) {
    const std::map<std::string, Work> work = workOf(part, route);
    const auto hardening = std::ranges::find(part.stages, StageKind::Hardening, &Stage::kind);
    std::string faults;
    for (const Feature& feature : part.features) {
        const Work& own = work.at(feature.id);
        if (!meetsTolerance(feature, own)) {
            faults += feature.id + " misses its tolerance\n";
        }
        if (isHole(feature.type) && !toolsFitHole(feature, own)) {
            faults += feature.id + " gets a tool that does not fit the hole as it then is\n";
        }
        for (const Done& done : own) {
            if (done.tool && !toolFitsRecess(feature, done)) {
                faults += done.operation->id + " has a tool that does not fit\n";
            }
            if (done.tool && hardening != part.stages.end() && done.tool->type != "centre lap" &&
                done.tool->type.ends_with("wheel") != (done.at > work.at(hardening->id).front().at)) {
                faults += done.operation->id + " is on the wrong side of hardening\n";
            }
        }
    }
    return faults;
}

} // namespace rw::test
