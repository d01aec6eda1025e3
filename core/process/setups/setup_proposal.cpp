#include "core/process/setups/setup_proposal.h"

#include "core/process/feature_sizes.h"
#include "core/process/setups/clamping_groups.h"
#include "core/process/setups/practice_words.h"

#include <algorithm>

namespace rw {
namespace {

/// An operation of another chain stands with its counterpart in the lead, as far as its edges allow.
std::vector<int> ranksOfAll(const ClampingWork& work, const ClampingOrder& order, const Reachability& edges) {
    const std::vector<int> leads = ranksOf(work, order);
    std::vector<int> ranks = leads;
    for (int node = 0; node < work.nodeCount(); ++node) {
        if (leads[node] != none || !work.proposed(node)) {
            continue;
        }
        for (const int counterpart : work.counterpartsOf(node)) {
            ranks[node] = std::max(ranks[node], leads[counterpart]);
        }
        for (int other = 0; other < work.nodeCount(); ++other) {
            if (leads[other] != none && edges.reaches(other, node)) {
                ranks[node] = std::max(ranks[node], leads[other]);
            } else if (leads[other] != none && edges.reaches(node, other)) {
                ranks[node] = std::min(ranks[node], leads[other]);
            }
        }
    }
    return ranks;
}

class SetupProposer {
public:
    SetupProposer(const ClampingWork& work, const ClampingOrder& order, const Reachability& edges)
        : work_(work), order_(order), ranks_(ranksOfAll(work, order, edges)), edges_(edges),
          part_(work.part()), machines_(work.project().machines) {
        result_.candidates.resize(work.nodeCount());
    }

    SetupProposal propose(const ToleranceJudge& judge) {
        for (int clamping = 0; clamping < std::ssize(order_.clampings); ++clamping) {
            const Holding* holding = order_.clampings[clamping].station->holding;
            homes_.push_back(holding ? add(*holding, clamping) : none);
            if (holding) {
                warnOfLast(holding->caution);
            }
            if (holding && holding->locators.empty() &&
                std::ranges::count(homes_, none) + 1 < std::ssize(homes_)) {
                warnOfLast(Message::tr(
                    "it locates on the blank again, for want of a machined surface that serves."));
            }
        }
        addOneSided();
        ClampingGroups groups = groupsOf(work_, order_, judge);
        result_.groups = std::move(groups.groups);
        for (int node = 0; node < work_.nodeCount(); ++node) {
            if (work_.proposed(node)) {
                offerSetups(node, groups.keptToSetup[node]);
            }
        }
        closeRawSetups();
        dropUnused();
        report(judge);
        return std::move(result_);
    }

private:
    /// The operations between which a proposed setup may be used.
    struct Window {
        std::vector<int> after;
        std::vector<int> until;
    };

    void warnOfLast(const Message& caution) {
        if (!caution.empty()) {
            result_.findings.push_back(
                {Severity::Warning,
                 {Section::Features, none, "blank"},
                 Message::tr("Setup %1: %2").arg(result_.setups[homes_.back()].setup.id).arg(caution)});
        }
    }

    const std::string& idOf(int node) const { return work_.project().operations[node].id; }

    std::vector<std::string> idsOf(const std::vector<int>& nodes) const {
        std::vector<std::string> ids;
        std::ranges::transform(nodes, std::back_inserter(ids), [&](int node) { return idOf(node); });
        return ids;
    }

    /// A setup locates on a surface as one cut leaves it, and so lasts until the next.
    void locate(int feature, int clamping, Window& window) const {
        int last = none;
        for (const int task : work_.tasksOf(feature)) {
            last =
                last == none || order_.ranks[task] <= 2 * clamping ? work_.tasks()[task].nodes.back() : last;
        }
        for (const int node :
             work_.chainsOf(feature).empty() ? std::vector<int>() : work_.chainsOf(feature).front()) {
            last =
                renewsACentre(work_.project().operations[node]) && ranks_[node] <= 2 * clamping ? node : last;
        }
        for (const int node : last == none ? std::vector<int>() : work_.counterpartsOf(last)) {
            window.after.push_back(node);
            for (const std::vector<int>& chain : work_.chainsOf(feature)) {
                if (const auto at = std::ranges::find(chain, node);
                    at != chain.end() && at + 1 != chain.end()) {
                    window.until.push_back(at[1]);
                }
            }
        }
    }

    /// The setup for the holding at this point of the order, which may be one that is already proposed.
    int add(const Holding& holding, int clamping) {
        Window window;
        Setup setup{.preparationSeconds = holding.device->preparationSeconds,
                    .workholding = holding.device->id};
        for (const int feature : locatingIn(holding, clamping, work_, order_).features) {
            locate(feature, clamping, window);
            setup.locatesOn.push_back(part_.feature(feature).id);
        }
        if (setup.locatesOn.empty()) {
            setup.locatesOn = {rawSurface};
        }
        setup.after = idsOf(window.after);
        setup.until = idsOf(window.until);
        const double lifted =
            figureOf(RuleFigure::LiftedWeight, part_.project.knowledge, work_.planner().bundled());
        setup.change.seconds = loadingSeconds(*holding.device, work_.planner().size().weight, lifted);

        const std::string stem = holding.device->id + " " + holding.facing;
        int number = 1;
        for (int known = 0; known < std::ssize(result_.setups); ++known) {
            const SetupProposal::Entry& entry = result_.setups[known];
            if (entry.holding == &holding && entry.setup.after == setup.after) {
                return known;
            }
            number +=
                entry.holding->device == holding.device && entry.holding->facing == holding.facing ? 1 : 0;
        }
        const auto isThePlanners = [&](const std::string& id) {
            return findById(work_.project().setups, id) && !findById(work_.project().rules.derivedSetups, id);
        };
        do {
            setup.id = number == 1 ? stem : stem + " " + std::to_string(number);
            ++number;
        } while (isThePlanners(setup.id) ||
                 std::ranges::count(result_.setups, setup.id,
                                    [](const auto& entry) { return entry.setup.id; }) > 0);
        result_.setups.push_back({std::move(setup),
                                  Message::tr("%1, %2").arg(nameOf(*holding.device)).arg(holding.attitude),
                                  &holding});
        windows_.push_back(std::move(window));
        return static_cast<int>(result_.setups.size()) - 1;
    }

    /// Two sides that an index table brings round may be cheaper in two clampings on a simpler machine.
    void addOneSided() {
        for (int clamping = 0; clamping < std::ssize(homes_); ++clamping) {
            const Station& station = *order_.clampings[clamping].station;
            std::vector<const Holding*> sides;
            for (const Holding& holding : work_.planner().holdings()) {
                const auto servesIt = [&](int task) {
                    return order_.clampingOf(task) == clamping && holding.cuts[work_.tasks()[task].feature];
                };
                if (station.holding && station.holding->indexes && !holding.indexes &&
                    holding.device == station.holding->device &&
                    holding.locators == station.holding->locators &&
                    std::ranges::any_of(station.tasks, servesIt)) {
                    sides.push_back(&holding);
                }
            }
            if (sides.size() <= 2) {
                std::ranges::for_each(sides, [&](const Holding* side) { add(*side, clamping); });
            }
        }
    }

    bool suits(const Holding& holding, int node) const {
        const Cut cut = readStepKey(work_.project().operations[node].derived.key)->step->cut;
        return work_.planner().reaches(holding, work_.featureOf(node), cut) &&
               std::ranges::any_of(work_.proposed(node)->options, [&](const TimedOption& option) {
                   return holding.machines[machines_[option.machine]];
               });
    }

    /// Whether the edges leave the operation any time in the setup.
    bool fallsIn(int node, const Window& window) const {
        return std::ranges::none_of(window.after, [&](int other) { return edges_.reaches(node, other); }) &&
               std::ranges::none_of(window.until, [&](int other) { return edges_.reaches(other, node); });
    }

    void offerSetups(int node, bool keptToSetup) {
        std::vector<int>& candidates = result_.candidates[node];
        const int clamping = ranks_[node] / 2;
        const int home = ranks_[node] % 2 == 1 && clamping < std::ssize(homes_) ? homes_[clamping] : none;
        const int task = work_.taskOf(node);
        const bool planned = task != none && order_.clampingOf(task) != none;
        if (home != none && (planned || suits(*result_.setups[home].holding, node))) {
            candidates.push_back(home);
        }
        const bool roughs = task != none && work_.tasks()[task].roughs;
        // The next clamping counts on the first having turned all that then lies behind the jaws.
        keptToSetup = keptToSetup || (home != none && result_.setups[home].holding->locators.empty() &&
                                      part_.shape.site(work_.featureOf(node)).onAxis && roughs);
        // Coarser workholding would save seconds and lose the accuracy for which the order chose its own.
        const auto servesAsWell = [&](const Holding& holding) {
            return home == none || roughs ||
                   (!part_.shape.site(work_.featureOf(node)).onAxis &&
                    !hasTeeth(part_.feature(work_.featureOf(node)).type)) ||
                   holding.device->repeat <= result_.setups[home].holding->device->repeat;
        };
        for (int other = 0; other < std::ssize(result_.setups) && (!keptToSetup || candidates.empty());
             ++other) {
            const Holding& holding = *result_.setups[other].holding;
            if (other != home && !holding.locators.empty() && servesAsWell(holding) && suits(holding, node) &&
                fallsIn(node, windows_[other]) &&
                std::ranges::count(result_.setups[other].setup.locatesOn,
                                   part_.feature(work_.featureOf(node)).id) == 0) {
                candidates.push_back(other);
            }
        }
        if (candidates.empty()) {
            addSpare(node, clamping);
        }
        std::ranges::sort(candidates);
    }

    /// For an operation of another chain than the lead, or one for which the search found no clamping.
    void addSpare(int node, int clamping) {
        const Holding* best = nullptr;
        const auto merit = [&](const Holding& holding) {
            const bool located = std::ranges::all_of(holding.locators, [&](int feature) {
                return !work_.tasksOf(feature).empty() &&
                       ranks_[work_.tasks()[work_.tasksOf(feature).front()].nodes.front()] <= 2 * clamping;
            });
            return std::tuple(!located, holding.locators.empty(), holding.drawback);
        };
        for (const Holding& holding : work_.planner().holdings()) {
            best = suits(holding, node) && (!best || merit(holding) < merit(*best)) ? &holding : best;
        }
        if (best) {
            result_.candidates[node].push_back(add(*best, clamping));
        }
        if (work_.taskOf(node) != none) {
            result_.findings.push_back({Severity::Warning,
                                        {Section::Features, work_.featureOf(node), "setups"},
                                        Message::tr("Feature %1: no order of clampings was found in which "
                                                    "operation %2 has its locating surfaces. Name its setup.")
                                            .arg(titleOf(part_.feature(work_.featureOf(node))))
                                            .arg(idOf(node))});
        }
    }

    /// A raw surface is located on once (粗基准).
    void closeRawSetups() {
        for (int setup = 0; setup < std::ssize(result_.setups); ++setup) {
            if (!result_.setups[setup].holding->locators.empty() || std::ranges::count(homes_, setup) != 1) {
                continue;
            }
            std::vector<int> nodes;
            for (int node = 0; node < work_.nodeCount(); ++node) {
                if (std::ranges::count(result_.candidates[node], setup) > 0) {
                    nodes.push_back(node);
                }
            }
            // An operation that is always done after another of them adds nothing.
            std::vector<int> firsts;
            std::ranges::copy_if(nodes, std::back_inserter(firsts), [&](int node) {
                return std::ranges::none_of(nodes, [&](int other) {
                    return edges_.reaches(other, node) && !edges_.reaches(node, other) &&
                           work_.counterpartsOf(other).size() == 1;
                });
            });
            result_.setups[setup].setup.until = idsOf(firsts);
        }
    }

    void dropUnused() {
        std::vector<int> positions(result_.setups.size(), none);
        for (const std::vector<int>& candidates : result_.candidates) {
            std::ranges::for_each(candidates, [&](int setup) { positions[setup] = 0; });
        }
        std::vector<SetupProposal::Entry> used;
        for (std::size_t setup = 0; setup < positions.size(); ++setup) {
            if (positions[setup] != none) {
                positions[setup] = static_cast<int>(used.size());
                used.push_back(std::move(result_.setups[setup]));
            }
        }
        result_.setups = std::move(used);
        for (std::vector<int>& candidates : result_.candidates) {
            std::ranges::for_each(candidates, [&](int& setup) { setup = positions[setup]; });
        }
    }

    void report(const ToleranceJudge& judge) {
        const IdIndex features(part_.project.features);
        for (ToleranceVerdict& verdict : judge.verdicts(historyOf(work_, order_))) {
            const int feature = features[verdict.feature];
            if (verdict.way != ToleranceWay::Unmet) {
                result_.notes.push_back(std::move(verdict.text));
            } else if (work_.planner().sound(feature)) {
                result_.findings.push_back(
                    {Severity::Warning,
                     {Section::Features, feature, "tolerances"},
                     Message::tr("No way was found to meet a tolerance. %1").arg(verdict.text)});
            }
        }
    }

    const ClampingWork& work_;
    const ClampingOrder& order_;
    std::vector<int> ranks_;
    const Reachability& edges_;
    const DrawnPart& part_;
    IdIndex machines_;
    SetupProposal result_;
    std::vector<Window> windows_;
    /// By clamping of the order: its setup, or `none` if the planner has named it.
    std::vector<int> homes_;
};

} // namespace

SetupProposal proposeSetups(const ClampingWork& work, const ClampingOrder& order, const ToleranceJudge& judge,
                            const Reachability& edges) {
    return SetupProposer(work, order, edges).propose(judge);
}

} // namespace rw
