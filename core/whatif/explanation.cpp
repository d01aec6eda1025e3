#include "core/whatif/explanation.h"

#include "core/model/order/chain_place.h"
#include "core/model/project_index.h"
#include "core/model/resources.h"
#include "core/model/route_check.h"
#include "core/route/saving.h"
#include "core/solve/parallel.h"
#include "core/solve/solver.h"

#include <algorithm>
#include <cmath>
#include <mutex>
#include <set>

namespace rw {
namespace {

/// Whether a feasible route of the project stays feasible if the question holds.
bool satisfies(const Project& project, const Steps& steps, const TrialEdit& question) {
    if (const auto* run = std::get_if<RunOn>(&question)) {
        return std::ranges::any_of(steps, [&](const Step& step) {
            return step.operation == run->operation && step.machine == run->machine;
        });
    }
    if (const auto* take = std::get_if<TakeChain>(&question)) {
        const auto& chain = findById(project.alternatives, take->alternative)->chains.at(take->chain);
        return std::ranges::find_first_of(steps, chain, {}, &Step::operation) != steps.end();
    }
    if (const auto* off = std::get_if<SwitchOff>(&question)) {
        return std::ranges::none_of(steps,
                                    [&](const Step& step) { return resourceOf(step, off->kind) == off->id; });
    }
    return std::holds_alternative<DropEdge>(question) || std::holds_alternative<DropRule>(question);
}

Message keepingOf(const Project& project, const ClampingRule& rule) {
    constexpr std::size_t mostNamed = 3;
    std::vector<std::string> names = operationsOf(project, rule);
    names.resize(std::min(names.size(), mostNamed + 1));
    for (std::string& name : names) {
        const std::string& given = findById(project.operations, name)->name;
        name = "“" + (given.empty() ? name : given) + "”";
    }
    const std::string listed = joined(names, ", ", mostNamed);
    const Message operations =
        names.size() == 2 ? Message::tr("%1 and %2").arg(names[0]).arg(names[1]) : Message::literal(listed);
    if (rule.kind == ClampingRule::Together) {
        return (findById(project.together, rule.id)->in == Stretch::Clamping
                    ? Message::tr("Keeping %1 in one clamping")
                    : Message::tr("Keeping %1 on one machine"))
            .arg(operations);
    }
    return (rule.kind == ClampingRule::After ? Message::tr("Using setup %1 only after %2")
                                             : Message::tr("Using setup %1 only until %2"))
        .arg(rule.id)
        .arg(operations);
}

class Explainer {
public:
    Explainer(const Project& project, Answer best, const TrialEdits& questions, const Budget& budget,
              const std::function<void(Explanations)>& report)
        : project_(project), budget_(budget),
          report_(report), known_{std::make_shared<const Answer>(std::move(best))} {
        const IdIndex operations(project.operations);
        const PrecedenceGraph needed = PrecedenceGraph(project).reduced();
        for (const TrialEdit& question : questions) {
            const auto* edge = std::get_if<DropEdge>(&question);
            const auto* drop = std::get_if<DropRule>(&question);
            const bool changesNothing = edge ? std::ranges::count(needed.successors(operations[edge->before]),
                                                                  operations[edge->after]) == 0
                                             : !drop && satisfies(project, known_.best->steps, question);
            if (!changesNothing) {
                open_.push_back(known_.list.size());
            }
            known_.list.push_back({question,
                                   changesNothing ? known_.best : nullptr,
                                   {},
                                   drop ? keepingOf(project, drop->rule) : Message()});
        }
    }

    Explanations run() {
        askOpenQuestions();
        // Quick proofs leave time over, which goes to the questions that had too little.
        std::erase_if(open_, [this](std::size_t index) {
            const auto& answer = known_.list[index].answer;
            return answer && answer->proven();
        });
        askOpenQuestions();
        return result();
    }

private:
    void askOpenQuestions() {
        constexpr double leastSeconds = 0.02;
        const int count = static_cast<int>(open_.size());
        const int workers = std::min(threadCount(budget_.settings().threads), count);
        inParallel(count, workers, [&](int i) {
            if (!budget_.over()) {
                const double fairShare = static_cast<double>(workers) / (count - i);
                ask(open_[i], budget_.share(std::max(fairShare, leastSeconds / budget_.secondsLeft())));
            }
        });
    }

    void ask(std::size_t index, const Budget& budget) {
        std::unique_lock lock(mutex_);
        Explanation& entry = known_.list[index];
        const std::shared_ptr<const Answer> start =
            entry.answer && entry.answer->feasible() ? entry.answer : known_.best;
        lock.unlock();
        const auto edited = std::make_shared<const Project>(withEdits(project_, {entry.question}));
        Answer answer = bestRoute(edited, start->steps, budget.onOneThread());

        lock.lock();
        if (answer.feasible() && cheaper(answer.value, known_.best->value) &&
            checkRoute(project_, answer.steps).empty()) {
            Answer better = Answer::priced(project_, answer.steps);
            better.lowerBound = known_.best->lowerBound;
            known_.best = std::make_shared<const Answer>(std::move(better));
        }
        entry.overridden = answer.feasible() ? overriddenPins(project_, *edited) : OverriddenPins();
        entry.answer = std::make_shared<const Answer>(std::move(answer));
        constexpr double secondsBetweenReports = 0.2;
        if (report_ && budget_.secondsSpent() >= nextReport_) {
            report_(result());
            nextReport_ = budget_.secondsSpent() + secondsBetweenReports;
        }
    }

    Explanations result() const {
        Explanations told{known_.best, {}, project_.objective};
        for (Explanation entry : known_.list) {
            const bool met = satisfies(project_, told.best->steps, entry.question);
            if (met && (std::holds_alternative<RunOn>(entry.question) ||
                        std::holds_alternative<TakeChain>(entry.question))) {
                continue;
            }
            // The best route has improved since this was answered, and is the better answer too.
            if (met && entry.answer &&
                (!entry.answer->feasible() || cheaper(told.best->value, entry.answer->value))) {
                Answer better{told.best->steps, told.best->price, told.best->value};
                better.lowerBound = entry.answer->lowerBound;
                entry.answer = std::make_shared<const Answer>(std::move(better));
            }
            told.list.push_back(std::move(entry));
        }
        return told;
    }

    const Project& project_;
    const Budget& budget_;
    const std::function<void(Explanations)>& report_;
    std::vector<std::size_t> open_;
    std::mutex mutex_;
    Explanations known_;
    double nextReport_ = 0;
};

Message differenceInWords(double more, const Explanation& entry, Objective objective) {
    if (!entry.keeping.empty()) {
        return (more == 0 ? Message::tr("%1 costs nothing") : Message::tr("%1 costs %2"))
            .arg(entry.keeping)
            .arg(amountOf(-more, objective));
    }
    const bool edge = std::holds_alternative<DropEdge>(entry.question);
    if (more == 0) {
        return edge ? Message::tr("The edge costs nothing to keep") : Message::tr("No dearer");
    }
    return (more > 0 ? Message::tr("%1 more")
            : edge   ? Message::tr("The edge costs %1 to keep")
                     : Message::tr("%1 less"))
        .arg(amountOf(std::abs(more), objective));
}

void append(TrialEdits& questions, const TrialEdits& more) {
    questions.insert(questions.end(), more.begin(), more.end());
}

} // namespace

double Explanations::difference(const Answer& answer) const {
    return priceDifference(answer.value, best->value);
}

Message Explanations::verdict(const Explanation& entry) const {
    if (!entry.answer) {
        return Message::tr("Not answered yet");
    }
    if (!entry.answer->feasible()) {
        return whyNoRoute(*entry.answer);
    }
    const Message price = differenceInWords(difference(*entry.answer), entry, objective);
    return entry.overridden.empty() ? price
                                    : Message::tr("%1. %2").arg(price).arg(describe(entry.overridden));
}

TrialEdits questionsAboutResources(const Project& project) {
    TrialEdits questions;
    for (const ResourceKind kind : resourceKinds) {
        withResources(project, kind, [&](const auto& entries) {
            for (const auto& entry : entries) {
                if (entry.available) {
                    questions.emplace_back(SwitchOff{kind, entry.id});
                }
            }
        });
    }
    return questions;
}

TrialEdits questionsAboutSteps(const Project& project, const Steps& steps) {
    const ProjectIndex index(project);
    TrialEdits questions;
    std::set<int> alternativesAsked;
    for (const Step& step : steps) {
        std::set<int> machines;
        for (const Method& method : project.operations[index.operations()[step.operation]].methods) {
            const std::vector<int> listed = index.usable(method, {}, ResourceKind::Machine);
            machines.insert(listed.begin(), listed.end());
        }
        for (const int machine : machines) {
            questions.emplace_back(RunOn{step.operation, project.machines[machine].id});
        }
        const auto place = findChain(project, step.operation);
        if (place && alternativesAsked.insert(place->alternative).second) {
            const Alternative& alternative = project.alternatives[place->alternative];
            for (int chain = 0; chain < std::ssize(alternative.chains); ++chain) {
                questions.emplace_back(TakeChain{alternative.id, chain});
            }
        }
    }
    return questions;
}

TrialEdits questionsAboutEdges(const Project& project) {
    TrialEdits questions;
    std::set<std::pair<std::string_view, std::string_view>> asked;
    for (const Edge& edge : project.precedence) {
        if (asked.emplace(edge.before, edge.after).second) {
            questions.emplace_back(DropEdge{edge.before, edge.after});
        }
    }
    return questions;
}

TrialEdits questionsAboutRules(const Project& project) {
    TrialEdits questions;
    for (ClampingRule& rule : clampingRulesOf(project)) {
        questions.emplace_back(DropRule{std::move(rule)});
    }
    return questions;
}

TrialEdits allQuestions(const Project& project, const Steps& steps) {
    TrialEdits questions = questionsAboutRules(project);
    append(questions, questionsAboutResources(project));
    append(questions, questionsAboutSteps(project, steps));
    append(questions, questionsAboutEdges(project));
    return questions;
}

TrialEdits questionsAbout(const Project& project, const Steps& steps,
                          const std::vector<std::string>& operations) {
    const std::set<std::string_view> chosen(operations.begin(), operations.end());
    Steps own = steps;
    std::erase_if(own, [&](const Step& step) { return !chosen.contains(step.operation); });
    TrialEdits questions = questionsAboutRules(project);
    std::erase_if(questions, [&](const TrialEdit& question) {
        const ClampingRule& rule = std::get<DropRule>(question).rule;
        return std::ranges::none_of(operationsOf(project, rule),
                                    [&](const std::string& id) { return chosen.contains(id); }) &&
               (rule.kind == ClampingRule::Together || std::ranges::count(own, rule.id, &Step::setup) == 0);
    });
    append(questions, questionsAboutSteps(project, own));
    // An operation outside the route raises the question why its chain was not taken.
    for (const std::string& operation : operations) {
        if (const auto place = findChain(project, operation)) {
            const TrialEdit take = TakeChain{project.alternatives[place->alternative].id, place->chain};
            if (std::ranges::count(questions, take) == 0) {
                questions.push_back(take);
            }
        }
    }
    for (const TrialEdit& question : questionsAboutEdges(project)) {
        const auto& edge = std::get<DropEdge>(question);
        if (chosen.contains(edge.before) || chosen.contains(edge.after)) {
            questions.push_back(question);
        }
    }
    for (const TrialEdit& question : questionsAboutResources(project)) {
        if (!satisfies(project, own, question)) {
            questions.push_back(question);
        }
    }
    return questions;
}

Explanations explain(const Project& project, Answer best, const TrialEdits& questions, const Budget& budget,
                     const std::function<void(Explanations)>& report) {
    return Explainer(project, std::move(best), questions, budget, report).run();
}

} // namespace rw
