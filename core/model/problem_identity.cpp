#include "core/model/problem_identity.h"

#include "core/model/format_version.h"
#include "core/model/id_index.h"
#include "core/model/resources.h"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <string_view>

namespace rw {
namespace {

constexpr std::string_view hexDigits = "0123456789abcdef";
constexpr std::size_t digestLength = 32;

/// 128 bits from a series of numbers. It works on their values and not their bytes, so byte order and the
/// sizes of types do not matter.
class NumberHash {
public:
    void add(double number) {
        const auto word = std::bit_cast<std::uint64_t>(number + 0.0); // Minus zero is zero.
        high_ = mixed(high_ ^ word) + low_;
        low_ = mixed(low_ + word) ^ std::rotl(high_, 23);
    }
    template <std::integral Integer>
    void add(Integer number) {
        add(static_cast<double>(number));
    }

    std::string text() const {
        std::string digits;
        for (const std::uint64_t half : {high_, low_}) {
            for (int shift = 60; shift >= 0; shift -= 4) {
                digits += hexDigits[(half >> shift) & 15U];
            }
        }
        return digits;
    }

private:
    /// One round of SplitMix64.
    static std::uint64_t mixed(std::uint64_t bits) {
        bits += 0x9e3779b97f4a7c15U;
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
        return bits ^ (bits >> 31U);
    }

    std::uint64_t high_ = 1;
    std::uint64_t low_ = 2;
};

/// Numbers ids in the order in which they are met.
struct IdNumbering {
    int numberOf(const std::string& id) {
        const auto [entry, isNew] = numbers.try_emplace(id, static_cast<int>(ids.size()));
        if (isNew) {
            ids.push_back(id);
        }
        return entry->second;
    }

    std::vector<std::string> ids;
    std::unordered_map<std::string, int> numbers;
};

/// Goes through all that Problem and Tariff read. A key that they come to read must be added here.
class ProblemHasher {
public:
    explicit ProblemHasher(const Project& project) : project_(project), operations_(project.operations) {
        hash_.add(static_cast<int>(project.objective));
        hash_.add(project.batchSize);
        for (const double factor : project.weights.factors) {
            hash_.add(factor);
        }
        addEach(project.operations, [this](const Operation& operation) { addOperation(operation); });
        addEach(project.alternatives, [this](const Alternative& choice) { addAlternative(choice); });
        addEdges();
        for (const ResourceKind kind : resourceKinds) {
            withResources(project, kind, [&](const auto& entries) { addResources(entries, kind); });
        }
        addChanges();
        // The digest of a version 1 project is stored with its proof, and so must not change.
        if (solverReadsVersion2(project)) {
            addTimeStandard();
            addClampingRules();
        }
    }

    std::string digest() const { return hash_.text(); }
    IdNumbering& numbering(ResourceKind kind) { return numberings_[static_cast<int>(kind)]; }

private:
    template <class Entry, class Add>
    void addEach(const std::vector<Entry>& entries, const Add& add) {
        hash_.add(entries.size());
        std::ranges::for_each(entries, add);
    }

    void addId(ResourceKind kind, const std::string& id) {
        hash_.add(id.empty() ? none : numbering(kind).numberOf(id));
    }

    void addOperation(const Operation& operation) {
        hash_.add(operations_[operation.id]); // Tells a repeated id.
        addEach(operation.methods, [this](const Method& method) { addMethod(method); });
        for (const ResourceKind kind : resourceKinds) {
            addId(kind, resourceOf(operation.pin, kind));
        }
    }

    void addMethod(const Method& method) {
        for (const ResourceKind kind : resourceKinds) {
            addEach(candidatesOf(method, kind), [&](const std::string& id) { addId(kind, id); });
        }
        hash_.add(method.seconds);
        addEach(method.secondsOn, [this](const TimeOn& time) {
            addId(ResourceKind::Machine, time.machine);
            addId(ResourceKind::Tool, time.tool);
            hash_.add(time.seconds);
        });
    }

    void addOperationIds(const std::vector<std::string>& ids) {
        addEach(ids, [this](const std::string& id) { hash_.add(operations_[id]); });
    }

    void addAlternative(const Alternative& alternative) {
        addEach(alternative.chains,
                [this](const std::vector<std::string>& chain) { addOperationIds(chain); });
        hash_.add(alternative.pin.has_value());
        hash_.add(alternative.pin.value_or(0));
    }

    void addEdges() {
        std::vector<std::pair<int, int>> edges;
        edges.reserve(project_.precedence.size());
        for (const Edge& edge : project_.precedence) {
            edges.emplace_back(operations_[edge.before], operations_[edge.after]);
        }
        std::ranges::sort(edges);
        addEach(edges, [this](const std::pair<int, int>& edge) {
            hash_.add(edge.first);
            hash_.add(edge.second);
        });
    }

    template <class Entry>
    void addResources(const std::vector<Entry>& entries, ResourceKind kind) {
        const IdIndex index(entries);
        for (const std::string& id : numbering(kind).ids) {
            hash_.add(index.contains(id));
            if (index.contains(id)) {
                hash_.add(entries[index[id]].available);
                addPrices(entries[index[id]]);
            }
        }
    }

    void addPrices(const Machine& machine) {
        hash_.add(machine.costPerUse);
        hash_.add(machine.costPerMinute);
        hash_.add(machine.preparationSeconds);
        addRate(machine.setupChange, project_.changes.setup);
        addRate(machine.toolChange, project_.changes.tool);
    }
    void addPrices(const Tool& tool) {
        hash_.add(tool.costPerUse);
        hash_.add(tool.costPerMinute);
    }
    static void addPrices(const Setup& /*setup*/) {}

    void addRate(const ChangeRate& own, const ChangeRate& general) {
        hash_.add(own.cost.value_or(general.cost.value_or(0)));
        hash_.add(own.seconds.value_or(general.seconds.value_or(0)));
    }

    void addChanges() {
        const Changes& changes = project_.changes;
        addRate(changes.machine, {});
        for (const bool counted :
             {changes.firstStep.machine, changes.firstStep.setup, changes.firstStep.tool}) {
            hash_.add(counted);
        }
        const std::unordered_map<std::string, int>& machines = numbering(ResourceKind::Machine).numbers;
        for (const MachinePair& pair : changes.pairs) {
            if (machines.contains(pair.from) && machines.contains(pair.to)) {
                hash_.add(machines.at(pair.from));
                hash_.add(machines.at(pair.to));
                addRate(pair.rate, changes.machine);
            }
        }
    }

    /// The setups that operations list, in the order of their numbers.
    std::vector<const Setup*> listedSetups() {
        const IdIndex index(project_.setups);
        std::vector<const Setup*> setups;
        for (const std::string& id : numbering(ResourceKind::Setup).ids) {
            if (index.contains(id)) {
                setups.push_back(&project_.setups[index[id]]);
            }
        }
        return setups;
    }

    void addTimeStandard() {
        hash_.add(project_.allowancePercent);
        for (const Operation& operation : project_.operations) {
            hash_.add(operation.skip);
            for (const Method& method : operation.methods) {
                hash_.add(method.auxiliarySeconds);
                hash_.add(method.preparationSeconds);
            }
        }
        for (const Setup* setup : listedSetups()) {
            hash_.add(setup->preparationSeconds);
            hash_.add(setup->change.cost.value_or(none));
            hash_.add(setup->change.seconds.value_or(none));
        }
    }

    void addClampingRules() {
        addEach(project_.together, [this](const OperationGroup& group) {
            hash_.add(static_cast<int>(group.in));
            addOperationIds(group.operations);
        });
        for (const Setup* setup : listedSetups()) {
            addOperationIds(setup->after);
            addOperationIds(setup->until);
        }
    }

    const Project& project_;
    IdIndex operations_;
    std::array<IdNumbering, resourceKinds.size()> numberings_;
    NumberHash hash_;
};

/// Replaces each id of `from` by the one at the same place in `to`.
template <class IdOf>
void renameInSteps(Steps& steps, const std::vector<std::string>& from, const std::vector<std::string>& to,
                   const IdOf& idOf) {
    std::unordered_map<std::string, std::string> newIds;
    for (std::size_t i = 0; i < std::min(from.size(), to.size()); ++i) {
        if (from[i] != to[i]) {
            newIds.emplace(from[i], to[i]);
        }
    }
    for (Step& step : steps) {
        if (const auto found = newIds.find(idOf(step)); found != newIds.end()) {
            idOf(step) = found->second;
        }
    }
}

} // namespace

ProblemIdentity::ProblemIdentity(const Project& project) {
    ProblemHasher hasher(project);
    digest_ = hasher.digest();
    operations_.reserve(project.operations.size());
    for (const Operation& operation : project.operations) {
        operations_.push_back(operation.id);
    }
    for (const ResourceKind kind : resourceKinds) {
        resources_[static_cast<int>(kind)] = std::move(hasher.numbering(kind).ids);
    }
}

Steps ProblemIdentity::renamed(Steps steps, const ProblemIdentity& from) const {
    renameInSteps(steps, from.operations_, operations_,
                  [](Step& step) -> std::string& { return step.operation; });
    for (const ResourceKind kind : resourceKinds) {
        const int index = static_cast<int>(kind);
        renameInSteps(steps, from.resources_[index], resources_[index],
                      [kind](Step& step) -> std::string& { return resourceOf(step, kind); });
    }
    return steps;
}

bool ProblemIdentity::isDigest(const std::string& text) {
    return text.size() == digestLength && text.find_first_not_of(hexDigits) == std::string::npos;
}

} // namespace rw
