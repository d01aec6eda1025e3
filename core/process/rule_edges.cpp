#include "core/process/rule_edges.h"

#include "core/model/order/chain_place.h"

#include <algorithm>
#include <limits>
#include <set>
#include <unordered_map>

namespace rw {

RuleEdges::RuleEdges(Project& project, const PartWork& work, const std::vector<PlannedStage>& stages)
    : project_(project), positions_(project.operations), size_(static_cast<int>(project.operations.size())),
      settled_(size_), own_(size_), all_(size_), ruled_(size_) {
    readPlannersEdges();
    forEachFirmDemand(project, work, stages, [this](const Demand& demand) { weigh(demand); });
    // On a drawn part main-first is no more than a preference, so its conflicts are not worth a warning.
    const bool warnsOfMains = !work.part().shape.drawn();
    const std::vector<ChainPlace> places = chainPlaces(project);
    forEachSoftDemand(project, work, [&](const Demand& demand) {
        if (places[demand.before].alternative == places[demand.after].alternative &&
            places[demand.before].chain != places[demand.after].chain) {
            return;
        }
        if (all_.reaches(demand.after, demand.before) &&
            (demand.force == Demand::Force::Strong || (warnsOfMains && demand.rule == MainFirst))) {
            weigh(demand);
        } else if (!settled_(demand.before, demand.after) && !ruled_.reaches(demand.before, demand.after)) {
            soft_.push_back(demand);
        }
    });
}

void RuleEdges::narrowRanks(int before, int after) {
    if (earliest_[before] <= earliest_[after] && latest_[after] >= latest_[before]) {
        return;
    }
    for (const int node : unranked_) {
        if (all_.reaches(after, node)) {
            earliest_[node] = std::max(earliest_[node], earliest_[before]);
        }
        if (all_.reaches(node, before)) {
            latest_[node] = std::min(latest_[node], latest_[after]);
        }
    }
}

void RuleEdges::weighSoft(const Demand& demand) {
    if (settled_(demand.before, demand.after)) {
        return;
    }
    if (earliest_[demand.before] <= latest_[demand.after] && !all_.reaches(demand.after, demand.before)) {
        weigh(demand);
        narrowRanks(demand.before, demand.after);
    } else if (demand.force != Demand::Force::Preferred) {
        settled_.set(demand.before, demand.after);
        (demand.force == Demand::Force::Strong ? refused_ : yielded_).push_back(demand);
    }
}

/// An edge from each of hundreds of operations to each of hundreds more would swamp the graph and the file.
/// Rank by rank, one of the first is made the last of them instead, and the others follow it alone.
void RuleEdges::funnel(std::span<const Demand> bundle) {
    std::map<int, std::pair<std::vector<int>, std::vector<int>>> byRank;
    std::vector<bool> isSource(size_);
    std::vector<bool> isTarget(size_);
    for (const Demand& demand : bundle) {
        if (!isSource[demand.before]) {
            byRank[earliest_[demand.before]].first.push_back(demand.before);
        }
        if (!isTarget[demand.after]) {
            byRank[latest_[demand.after]].second.push_back(demand.after);
        }
        isSource[demand.before] = isTarget[demand.after] = true;
    }
    const DemandVisitor grant = [this](const Demand& demand) { weighSoft(demand); };
    const Demand pattern{.rule = bundle.front().rule, .force = Demand::Force::Preferred};
    std::vector<int> sources;
    for (const auto& [rank, ends] : byRank) {
        sources.insert(sources.end(), ends.first.begin(), ends.first.end());
        if (ends.second.empty() || sources.empty()) {
            continue;
        }
        int last = sources.back();
        for (const int source : sources) {
            last = all_.reaches(last, source) ? source : last;
        }
        connect(sources, {last}, pattern, grant);
        connect({last}, ends.second, pattern, grant);
        sources = {last};
    }
}

RuleOutcome RuleEdges::finish(const std::vector<int>& ranks) {
    constexpr std::ptrdiff_t mostDirectEdges = 1000;
    earliest_ = latest_ = ranks;
    for (int node = 0; node < size_; ++node) {
        if (ranks[node] != none) {
            continue;
        }
        unranked_.push_back(node);
        latest_[node] = std::numeric_limits<int>::max();
        for (int other = 0; other < size_; ++other) {
            if (ranks[other] != none && all_.reaches(other, node)) {
                earliest_[node] = std::max(earliest_[node], ranks[other]);
            } else if (ranks[other] != none && all_.reaches(node, other)) {
                latest_[node] = std::min(latest_[node], ranks[other]);
            }
        }
    }
    for (auto first = soft_.begin(); first != soft_.end();) {
        const auto end = std::find_if(first, soft_.end(),
                                      [&](const Demand& demand) { return demand.bundle != first->bundle; });
        if (first->bundle != none && end - first > mostDirectEdges) {
            funnel({first, end});
        }
        for (; first != end; ++first) {
            weighSoft(*first);
        }
    }
    // A longer path of derived edges says the same; one of the planner's might be deleted tomorrow.
    std::erase_if(granted_, [&](const Demand& demand) {
        return !demand.direct && ruled_.countBetween(demand.before, demand.after) > 0;
    });
    writeEdges();
    return outcome();
}

std::optional<std::int64_t> RuleEdges::codeOf(const Edge& edge) const {
    const int before = positions_[edge.before];
    const int after = positions_[edge.after];
    return before == none || after == none ? std::nullopt
                                           : std::optional(std::int64_t{before} * size_ + after);
}

Edge RuleEdges::edgeOf(const Demand& demand) const {
    return {project_.operations[demand.before].id, project_.operations[demand.after].id,
            demand.rule ? ruleKeys[*demand.rule] : ""};
}

void RuleEdges::readPlannersEdges() {
    Rules& rules = project_.rules;
    std::unordered_map<std::int64_t, const Edge*> written;
    for (const Edge& edge : rules.derived) {
        if (const auto code = codeOf(edge)) {
            written.emplace(*code, &edge);
        }
    }
    BitMatrix present(size_);
    for (const Edge& edge : project_.precedence) {
        const auto code = codeOf(edge);
        const auto found = code ? written.find(*code) : written.end();
        isOwn_.push_back(found == written.end() || *found->second != edge);
        if (!code) {
            continue;
        }
        present.set(beforeOf(*code), afterOf(*code));
        if (isOwn_.back()) {
            own_.set(beforeOf(*code), afterOf(*code));
            all_.addEdge(beforeOf(*code), afterOf(*code));
        }
    }
    std::vector<Edge> waived;
    for (const std::vector<Edge>* edges : {&rules.waived, &rules.derived}) {
        for (const Edge& edge : *edges) {
            const auto code = codeOf(edge);
            if (code && !present(beforeOf(*code), afterOf(*code)) &&
                !settled_(beforeOf(*code), afterOf(*code))) {
                settled_.set(beforeOf(*code), afterOf(*code));
                waived.push_back(edge);
            }
        }
    }
    rules.waived = std::move(waived);
}

void RuleEdges::weigh(const Demand& demand) {
    if (settled_(demand.before, demand.after)) {
        return;
    }
    settled_.set(demand.before, demand.after);
    if (own_(demand.before, demand.after)) {
        return;
    }
    if (all_.reaches(demand.after, demand.before)) {
        if (demand.force != Demand::Force::Preferred) {
            refused_.push_back(demand);
        }
    } else if (demand.direct || !ruled_.reaches(demand.before, demand.after)) {
        all_.addEdge(demand.before, demand.after);
        ruled_.addEdge(demand.before, demand.after);
        granted_.push_back(demand);
    }
}

/// Edges that stay keep their places, so that the file diffs well.
void RuleEdges::writeEdges() {
    std::vector<Edge> derived;
    std::unordered_map<std::int64_t, std::size_t> unplaced;
    for (const Demand& demand : granted_) {
        unplaced.emplace(std::int64_t{demand.before} * size_ + demand.after, derived.size());
        derived.push_back(edgeOf(demand));
    }
    std::vector<bool> placed(derived.size());
    std::vector<Edge> edges;
    for (std::size_t i = 0; i < isOwn_.size(); ++i) {
        const Edge& edge = project_.precedence[i];
        if (isOwn_[i]) {
            edges.push_back(edge);
        } else if (const auto entry = unplaced.extract(*codeOf(edge))) {
            placed[entry.mapped()] = true;
            edges.push_back(derived[entry.mapped()]);
        }
    }
    for (std::size_t i = 0; i < derived.size(); ++i) {
        if (!placed[i]) {
            edges.push_back(derived[i]);
        }
    }
    project_.precedence = std::move(edges);
    project_.rules.derived = std::move(derived);
}

/// The way back that the demand would have closed, and what made it.
Message RuleEdges::obstacleTo(const Demand& demand, const PrecedenceGraph& graph) const {
    const std::vector<int> path = graph.path(demand.after, demand.before);
    if (path.empty()) {
        return Message::tr("the only way found to hold the part");
    }
    std::vector<std::string> ids;
    bool byHand = false;
    std::optional<Rule> weakest;
    for (std::size_t i = 0; i < path.size(); ++i) {
        ids.push_back(project_.operations[path[i]].id);
        if (i == 0) {
            continue;
        }
        const auto link = std::ranges::find_if(granted_, [&](const Demand& other) {
            return other.before == path[i - 1] && other.after == path[i];
        });
        byHand = byHand || link == granted_.end();
        weakest = link == granted_.end() ? weakest : std::max(weakest, link->rule);
    }
    const std::string way = joined(ids, " → ", 8);
    if (byHand) {
        return Message::tr("an edge of your own, in %1").arg(way);
    }
    return weakest ? Message::tr("\"%1\", in %2").arg(ruleWords()[*weakest].label).arg(way)
                   : Message::tr("the order of the cuts, in %1").arg(way);
}

RuleOutcome RuleEdges::outcome() const {
    constexpr std::size_t mostTold = 50;
    RuleOutcome result;
    std::ranges::transform(yielded_, std::back_inserter(result.gaveWay),
                           [&](const Demand& demand) { return edgeOf(demand); });
    if (refused_.empty()) {
        return result;
    }
    const PrecedenceGraph graph(project_);
    const IdIndex features(project_.features);
    std::set<std::pair<std::string, std::string>> pairs;
    for (const Demand& demand : refused_) {
        const Edge& edge = result.gaveWay.emplace_back(edgeOf(demand));
        const std::string& feature = project_.operations[demand.after].feature;
        if (!pairs.emplace(project_.operations[demand.before].feature, feature).second ||
            pairs.size() > mostTold) {
            continue;
        }
        result.findings.push_back({Severity::Warning,
                                   features.contains(feature)
                                       ? Place{Section::Features, features[feature], "id"}
                                       : Place{Section::Features, -1, "rules"},
                                   Message::tr("The edge %1 → %2 of \"%3\" gave way to %4.")
                                       .arg(edge.before)
                                       .arg(edge.after)
                                       .arg(ruleWords()[demand.rule.value_or(RoughBeforeFinish)].label)
                                       .arg(obstacleTo(demand, graph))});
    }
    if (pairs.size() > mostTold) {
        result.findings.push_back(
            {Severity::Warning,
             {Section::Features, -1, "rules"},
             Message::tr("Edges gave way between %1 more pairs of features.").arg(pairs.size() - mostTold)});
    }
    return result;
}

} // namespace rw
