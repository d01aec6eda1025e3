#include "ui/parts/compare/compare_session.h"

#include "ui/frame/document/document.h"

#include <algorithm>

namespace rw {

CompareSession::CompareSession(const Document& document, QObject* parent)
    : QObject(parent), document_(document) {
    connect(&job_, &JobRunner::delivered, this, &CompareSession::changed);
    connect(&job_, &JobRunner::runningChanged, this, &CompareSession::changed);
    connect(&document, &Document::replaced, this, &CompareSession::forget);
    connect(&document, &Document::problemChanged, this, [this] {
        reference_.reset();
        emit changed();
    });
    connect(&document, &Document::resultsChanged, this, &CompareSession::followStoredResults);
}

void CompareSession::startOneRun(const ComparisonPlan& plan) {
    throwErrors(document_.findings());
    TracedRun run(document_.project(), plan);
    if (!keep_ || outOfDate(Kind::OneRun)) {
        traced_.clear();
    }
    std::erase_if(traced_, [](const TracedRun& kept) { return kept.iterations().empty(); });
    if (constexpr std::size_t mostKept = 5; traced_.size() > mostKept) {
        traced_.erase(traced_.begin());
    }
    variantFractions_.assign(run.traces.size(), 0);
    traced_.push_back(std::move(run));
    start(Kind::OneRun, plan.settings.threads,
          [this, plan](const Problem& problem, const std::stop_token& stop, const JobRunner::Post& post) {
              traceRuns(problem, plan, stop, [&](std::size_t variant, TraceSample sample, double done) {
                  post([this, variant, done, taken = std::move(sample)]() mutable {
                      traced_.back().add(variant, std::move(taken));
                      variantFractions_[variant] = done;
                      fraction_ = std::ranges::min(variantFractions_);
                  });
              });
          });
}

void CompareSession::startManyRuns(const ComparisonPlan& plan) {
    throwErrors(document_.findings());
    comparison_ = Comparison(document_.project(), plan);
    start(Kind::ManyRuns, plan.settings.threads,
          [this, plan](const Problem& problem, const std::stop_token& stop, const JobRunner::Post& post) {
              runPairs(problem, plan, stop, [&](PairedRuns paired) {
                  post([this, taken = std::move(paired)]() mutable {
                      comparison_->runs.push_back(std::move(taken));
                      fraction_ = static_cast<double>(comparison_->runs.size()) / comparison_->plan.runs;
                  });
              });
          });
}

void CompareSession::startSweep(const ComparisonPlan& plan, const SettingRange& range) {
    throwErrors(document_.findings());
    sweep_ = SettingSweep(document_.project(), plan, range);
    const auto add = [this](std::size_t point, PairedRuns paired) {
        Comparison& at = sweep_->points[point];
        at.runs.push_back(std::move(paired));
        fraction_ = (static_cast<double>(point) + static_cast<double>(at.runs.size()) / at.plan.runs) /
                    static_cast<double>(sweep_->points.size());
    };
    start(
        Kind::Sweep, plan.settings.threads,
        [add, points = sweep_->points](const Problem& problem, const std::stop_token& stop,
                                       const JobRunner::Post& post) {
            for (std::size_t point = 0; point < points.size(); ++point) {
                runPairs(problem, points[point].plan, stop, [&](PairedRuns paired) {
                    post([add, point, taken = std::move(paired)]() mutable { add(point, std::move(taken)); });
                });
            }
        });
}

// The reference comes first, so that its search takes no time from the runs that are being measured.
void CompareSession::start(Kind kind, int threads, Work work) {
    latest_ = kind;
    problems_[static_cast<int>(kind)] = document_.problem()->digest();
    fraction_.reset();
    job_.start([this, threads, runs = std::move(work), project = document_.snapshot(),
                known = reference_](const std::stop_token& stop, const JobRunner::Post& post) {
        const Problem problem(project);
        const Reference reference =
            known ? *known : findReference(problem, defaultReferenceSeconds, threads, stop);
        if (!stop.stop_requested()) {
            post([this, reference] { shareReference(reference); });
            runs(problem, stop, post);
        }
    });
    emit changed();
}

void CompareSession::shareReference(const Reference& reference) {
    fraction_ = 0;
    if (outOfDate(latest_)) {
        setReference(latest_, reference);
    } else {
        reference_ = withStoredResults(reference, document_.project());
        referenceProblem_ = document_.problem()->digest();
        setReference(latest_, *reference_);
    }
}

void CompareSession::setReference(Kind kind, const Reference& reference) {
    if (kind == Kind::OneRun && !traced_.empty()) {
        traced_.back().setup.reference = reference;
    } else if (kind == Kind::ManyRuns && comparison_) {
        comparison_->reference = reference;
    } else if (kind == Kind::Sweep && sweep_) {
        for (Comparison& point : sweep_->points) {
            point.reference = reference;
        }
    }
}

// What the main window proves holds for the results that are already here.
void CompareSession::followStoredResults() {
    if (!reference_ || reference_->optimal || referenceProblem_ != document_.problem()->digest()) {
        return;
    }
    reference_ = withStoredResults(*reference_, document_.project());
    for (const Kind kind : {Kind::OneRun, Kind::ManyRuns, Kind::Sweep}) {
        if (!outOfDate(kind)) {
            setReference(kind, *reference_);
        }
    }
    emit changed();
}

void CompareSession::keepEarlierRuns(bool keep) {
    keep_ = keep;
    if (!keep && traced_.size() > 1) {
        traced_.erase(traced_.begin(), traced_.end() - 1);
        emit changed();
    }
}

const Comparison* CompareSession::comparison() const {
    return comparison_ && !comparison_->runs.empty() ? &*comparison_ : nullptr;
}

const SettingSweep* CompareSession::sweep() const {
    return sweep_ && sweep_->pointsRun() > 0 ? &*sweep_ : nullptr;
}

bool CompareSession::outOfDate(Kind kind) const {
    return problems_[static_cast<int>(kind)] != document_.problem()->digest();
}

void CompareSession::forget() {
    job_.abandon();
    reference_.reset();
    traced_.clear();
    comparison_.reset();
    sweep_.reset();
    emit changed();
}

} // namespace rw
