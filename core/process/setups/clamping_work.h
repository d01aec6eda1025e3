#pragma once

#include "core/process/part_planner.h"
#include "core/process/rule_edges.h"
#include "core/process/setups/node_set.h"
#include "core/process/setups/tolerance_check.h"

namespace rw {

/// An operation, or the operations of one hole, which one clamping does whole.
struct Task {
    std::vector<int> nodes;
    int feature = none;
    bool roughs = false;
    bool grinds = false;
    /// It needs no clamping, and is done between two as soon as it can be.
    bool unclamped = false;
    /// Tasks of one kind of cut from one side have the same number.
    int approach = 0;
    /// The operations that it waits for, by the force of the demand.
    NodeSet firm;
    NodeSet strong;
    NodeSet weak;
};

/// A holding, or a setup that the planner has named, on one machine.
struct Station {
    /// Null for a named setup, and for work that names none.
    const Holding* holding = nullptr;
    const Setup* named = nullptr;
    /// What it can do, each task after those that it waits for.
    std::vector<int> tasks;
};

/// Two tasks that a tolerance, a group or good practice would have in one clamping.
struct Tie {
    int task = 0;
    int datumTask = 0;
    /// If there is one, locating can meet it too.
    const Tolerance* tolerance = nullptr;
    /// A group of the planner's.
    bool required = false;
    /// Some station can do both.
    bool joinable = false;

    int partnerOf(int either) const { return either == task ? datumTask : task; }
};

/// All that the choice of clampings reads. Of each alternative it has one chain, the *lead*: the pinned one,
/// or else the first.
class ClampingWork {
public:
    /// `proposed` holds, by operation, the step of each for which setups are to be proposed. All must outlive
    /// it. It tells `edges` which operations stay together.
    ClampingWork(const Project& project, const PartPlanner& planner, const PartWork& work, RuleEdges& edges,
                 std::vector<const PlannedStep*> proposed);

    const Project& project() const { return project_; }
    const PartPlanner& planner() const { return planner_; }
    const DrawnPart& part() const { return planner_.part(); }
    int nodeCount() const { return static_cast<int>(taskOf_.size()); }
    const PlannedStep* proposed(int node) const { return proposed_[node]; }
    int featureOf(int node) const { return featureOf_[node]; }
    /// `none` for an operation that is not in the lead.
    int taskOf(int node) const { return taskOf_[node]; }

    const std::vector<Task>& tasks() const { return tasks_; }
    const std::vector<Station>& stations() const { return stations_; }
    const std::vector<Tie>& ties() const { return ties_; }
    /// The derived operations of a feature in order, chain by chain, the lead first.
    const std::vector<std::vector<int>>& chainsOf(int feature) const { return chains_[feature]; }
    /// The tasks of a feature in order, lapping aside.
    const std::vector<int>& tasksOf(int feature) const { return tasksOf_[feature]; }
    /// The operations of one hole that stay together, in any chain.
    const std::vector<std::vector<int>>& holeRuns() const { return holeRuns_; }
    /// In each chain of its feature, the operation that takes it as far as `node` does.
    std::vector<int> counterpartsOf(int node) const;

private:
    void readChains(const std::vector<bool>& lead);
    void joinHoles(const PartWork& work, RuleEdges& edges);
    void makeTasks(const std::vector<bool>& lead, const Reachability& order, const std::vector<Demand>& soft);
    int approachOf(const Task& task, std::map<std::string, int>& known) const;
    /// The machines on which an operation can be done in a holding or a named setup.
    std::vector<bool> machinesOf(int node, const Holding* holding, const std::string& setup) const;
    void addStations(const Holding* holding, const Setup* named, const std::vector<int>& candidates);
    void makeStations();
    void makeTies();
    void tie(Tie tie);

    const Project& project_;
    const PartPlanner& planner_;
    IdIndex machines_;
    std::vector<const PlannedStep*> proposed_;
    std::vector<int> featureOf_;
    std::vector<Cut> cuts_;
    std::vector<int> taskOf_;
    std::vector<std::vector<std::vector<int>>> chains_;
    std::vector<std::vector<int>> holeRuns_;
    std::vector<Task> tasks_;
    std::vector<std::vector<int>> tasksOf_;
    std::vector<Station> stations_;
    std::vector<Tie> ties_;
};

} // namespace rw
