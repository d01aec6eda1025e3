#pragma once

#include "core/whatif/answer.h"
#include "core/whatif/pin_override.h"

namespace rw {

struct Explanation {
    TrialEdit question;
    /// The best route if the question held. Null if the budget ended first.
    std::shared_ptr<const Answer> answer;
    OverriddenPins overridden;
    /// For a clamping rule, the subject of a sentence on its price: "Keeping … in one clamping".
    Message keeping;
};

struct Explanations {
    /// The best route of the project as it is. A question may turn up a better one than was given.
    std::shared_ptr<const Answer> best;
    std::vector<Explanation> list;
    Objective objective = Objective::Cost;

    /// What a feasible answer costs more than the best route; negative for an edge or a rule that costs to
    /// keep.
    double difference(const Answer& answer) const;
    /// Whether that difference is proven, or that there is no route.
    bool proven(const Answer& answer) const {
        return answer.proven() && (!answer.feasible() || best->optimal);
    }
    /// The answer in a few words, such as "12.5 more", and the pins that it overrides.
    Message verdict(const Explanation& entry) const;
};

/// Each available machine, tool and setup, switched off.
TrialEdits questionsAboutResources(const Project& project);
/// Each step on each available machine that its operation lists, and by each chain of its alternative.
TrialEdits questionsAboutSteps(const Project& project, const Steps& steps);
TrialEdits questionsAboutEdges(const Project& project);
TrialEdits questionsAboutRules(const Project& project);
/// The four above.
TrialEdits allQuestions(const Project& project, const Steps& steps);
/// Those of allQuestions() about these operations, their edges and rules, and the resources that their steps
/// use.
TrialEdits questionsAbout(const Project& project, const Steps& steps,
                          const std::vector<std::string>& operations);

/// Answers each question, on as many threads as the budget's settings allow. `best` must be feasible.
/// A machine or chain that the best route takes anyway is left out of the result.
/// `report` gets what is known so far, a few times a second, from any of the threads.
Explanations explain(const Project& project, Answer best, const TrialEdits& questions, const Budget& budget,
                     const std::function<void(Explanations)>& report = {});

} // namespace rw
