// How long the questions take, on generated parts and on the project files that are named.

#include "core/io/files/project_file.h"
#include "core/whatif/explanation.h"
#include "core/whatif/trade_off.h"
#include "tests/support/every_route.h"

#include <QFileInfo>

#include <algorithm>
#include <cstdio>

namespace rw {
namespace {

using Part = std::shared_ptr<const Project>;

/// Each resource in turn is switched off; the clock runs from copying the project to the last answer.
void measureQuestions(const std::string& name, const Part& part) {
    const Answer best = bestRoute(part, {}, Budget({}, secondsForOneRoute));
    std::vector<double> seconds;
    int proven = 0;
    for (const TrialEdit& question : questionsAboutResources(*part)) {
        const Budget budget({}, secondsForOneRoute);
        const Answer answer =
            whatIf(std::make_shared<const Project>(withEdits(*part, {question})), best.steps, budget);
        if (answer.feasible()) {
            seconds.push_back(budget.secondsSpent());
            proven += answer.optimal && answer.fewestMoves ? 1 : 0;
        }
    }
    std::ranges::sort(seconds);
    std::printf("%s, %zu operations\n", name.c_str(), part->operations.size());
    if (!seconds.empty()) {
        std::printf("  what-if      median %.3f s, worst %.3f s; %d of %zu proven in price and moves\n",
                    seconds[seconds.size() / 2], seconds.back(), proven, seconds.size());
    }

    const Budget explaining({}, secondsForManyRoutes);
    const Explanations all =
        explain(*part, bestRoute(part, {}, explaining), allQuestions(*part, best.steps), explaining);
    std::printf("  explanations %.3f s; %td of %zu proven\n", explaining.secondsSpent(),
                std::ranges::count_if(
                    all.list, [&](const Explanation& one) { return one.answer && all.proven(*one.answer); }),
                all.list.size());

    const Budget trading({}, secondsForManyRoutes);
    const TradeOff front = tradeOff(part, best.steps, trading);
    std::printf("  front        %.3f s; %zu routes, %s\n", trading.secondsSpent(), front.routes.size(),
                front.exact ? "exact" : "approximate");
}

/// As live mode does after an edit, which here makes each machine dearer in turn.
void measureFirstAnswer(const std::string& name, const Part& part) {
    constexpr double seconds = 0.4;
    const Answer best = bestRoute(part, {}, Budget({}, seconds));
    double worst = 0;
    for (std::size_t machine = 0; machine < part->machines.size(); ++machine) {
        const Budget budget({}, seconds);
        Project edited = *part;
        edited.machines[machine].costPerUse += 50;
        std::optional<double> first;
        whatIf(std::make_shared<const Project>(std::move(edited)), best.steps, budget,
               [&](const Answer& /*improved*/) { first = first.value_or(budget.secondsSpent()); });
        worst = std::max(worst, first.value_or(budget.secondsSpent()));
    }
    std::printf("%s, %zu operations\n  first answer after an edit, worst %.4f s\n", name.c_str(),
                part->operations.size(), worst);
}

void measure(const std::string& name, Project project) {
    constexpr std::size_t largestForAllQuestions = 30;
    const auto part = std::make_shared<const Project>(std::move(project));
    (part->operations.size() <= largestForAllQuestions ? measureQuestions : measureFirstAnswer)(name, part);
    std::fflush(stdout);
}

} // namespace
} // namespace rw

int main(int argc, char** argv) {
    try {
        for (int i = 1; i < argc; ++i) {
            const QString path = QString::fromLocal8Bit(argv[i]);
            rw::measure(QFileInfo(path).baseName().toStdString(), rw::loadProject(path));
        }
        for (int seed = 1; argc == 1 && seed <= 5; ++seed) {
            rw::measure("generated part " + std::to_string(seed), rw::test::shopPart(seed, 20, 5));
        }
        if (argc == 1) {
            rw::Project timed = rw::test::withDearerFastMachines(rw::test::shopPart(3, 20, 5));
            timed.batchSize = 100;
            rw::measure("generated part 3 with cutting times", timed);
            rw::measure("generated part 6", rw::test::shopPart(6, 100, 8));
        }
    } catch (const std::exception& error) {
        std::fprintf(stderr, "error: %s\n", error.what());
        return 1;
    }
}
