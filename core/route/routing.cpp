#include "core/route/routing.h"

#include "core/model/project_index.h"
#include "core/model/route_check.h"
#include "core/model/validation.h"
#include "core/solve/step_changes.h"

#include <algorithm>
#include <charconv>
#include <numeric>
#include <utility>

namespace rw {
namespace {

template <class Entry>
const Entry* entryOrNull(const std::vector<Entry>& entries, int position) {
    return position == none ? nullptr : &entries[position];
}

void addToVisit(Visit& visit, bool newClamping, const Setup* setup, RoutedStep step) {
    std::vector<Clamping>& clampings = visit.clampings;
    step.number = clampings.empty() ? 1 : clampings.back().steps.back().number + 1;
    if (newClamping) {
        const auto earlier =
            std::ranges::count_if(clampings, [](const Clamping& clamping) { return clamping.number > 0; });
        clampings.push_back({setup ? static_cast<int>(earlier) + 1 : 0, setup});
        visit.preparationSeconds += setup ? setup->preparationSeconds : 0;
    }
    clampings.back().steps.push_back(step);
    visit.time.add(step.price);
}

/// The 20 of an operation with the id 20, 0020 or 20.1, as a routing sheet numbers them; otherwise 0.
int sheetNumberOf(const Operation& operation) {
    // Sheets count in fives or tens. Other figures are mere ids.
    constexpr int smallestStep = 5;
    constexpr int largest = 1'000'000;
    const std::string& id = operation.id;
    int number = 0;
    const char* end = std::from_chars(id.data(), id.data() + id.size(), number).ptr;
    const bool whole = end == id.data() + id.size() || *end == '.';
    return whole && number > 0 && number < largest && number % smallestStep == 0 ? number : 0;
}

/// A part that came from a numbered sheet, and is made in that sheet's order, keeps the numbers that the
/// shop knows it by.
void keepSheetNumbers(std::vector<Visit>& visits) {
    std::vector<int> numbers;
    int last = 1;
    for (const Visit& visit : visits) {
        numbers.push_back(sheetNumberOf(*visit.clampings.front().steps.front().operation));
        for (const Clamping& clamping : visit.clampings) {
            for (const RoutedStep& step : clamping.steps) {
                if (const int number = sheetNumberOf(*step.operation); number < std::exchange(last, number)) {
                    return;
                }
            }
        }
        ++last;
    }
    for (std::size_t i = 0; i < visits.size(); ++i) {
        visits[i].number = numbers[i];
    }
}

} // namespace

const RoutedStep* Visit::onlyStep() const {
    const RoutedStep& last = clampings.back().steps.back();
    return last.number == 1 ? &last : nullptr;
}

Routing::Routing(std::shared_ptr<const Project> project, Steps steps)
    : project_(std::move(project)), steps_(std::move(steps)) {
    throwErrors(validate(*project_));
    throwErrors(checkRoute(*project_, steps_));
    price_ = priceRoute(*project_, steps_);

    constexpr int numberingStep = 10;
    const ProjectIndex index(*project_);
    for (std::size_t i = 0; i < steps_.size(); ++i) {
        const Step& step = steps_[i];
        const Machine* machine = &project_->machines[index.resources(ResourceKind::Machine)[step.machine]];
        const StepChanges changes =
            i == 0 ? StepChanges{true, true, true} : changesBetween(steps_[i - 1], step);
        if (changes.machine) {
            visits_.push_back({numberingStep * static_cast<int>(visits_.size() + 1), machine});
            visits_.back().preparationSeconds = machine->preparationSeconds;
        }
        const Operation& operation = project_->operations[index.operations()[step.operation]];
        visits_.back().preparationSeconds += operation.methods[step.method].preparationSeconds;
        addToVisit(visits_.back(), changes.setup,
                   entryOrNull(project_->setups, index.resources(ResourceKind::Setup)[step.setup]),
                   {.operation = &operation,
                    .tool = entryOrNull(project_->tools, index.resources(ResourceKind::Tool)[step.tool]),
                    .price = price_.steps[i],
                    .position = i});
    }
    keepSheetNumbers(visits_);
}

double Routing::preparationSeconds() const {
    return std::accumulate(visits_.begin(), visits_.end(), 0.0,
                           [](double sum, const Visit& visit) { return sum + visit.preparationSeconds; });
}

bool Routing::splitsPieceTime() const {
    return std::ranges::any_of(price_.steps, [](const StepPrice& step) {
        return step.auxiliary.seconds > 0 || step.allowance.seconds > 0;
    });
}

double Routing::moveSeconds() const {
    return std::accumulate(price_.steps.begin(), price_.steps.end(), 0.0,
                           [](double sum, const StepPrice& step) { return sum + step.move.seconds; });
}

} // namespace rw
