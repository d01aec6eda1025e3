#include "ui/parts/plan/session/solve_session.h"

#include "core/io/text/qt_text.h"
#include "core/solve/price_tolerance.h"

#include <algorithm>
#include <bit>
#include <future>

namespace rw {
namespace {

void extendCurve(std::vector<HistoryPoint>& curve, const HistoryPoint& point) {
    if (curve.size() >= 2 && curve[curve.size() - 2].best == point.best) {
        curve.pop_back();
    }
    curve.push_back(point);
}

/// Every iteration at first, then ever fewer: 128 for each doubling of a long run.
bool isSampled(std::int64_t iteration) {
    const auto count = static_cast<std::uint64_t>(iteration);
    return count < 256 || count % (std::bit_floor(count) / 128) == 0;
}

double meanValue(const SwarmState& swarm) {
    double sum = 0;
    for (const ParticleState& particle : swarm.particles) {
        sum += particle.value;
    }
    return sum / static_cast<double>(swarm.particles.size());
}

} // namespace

struct SolveSession::Request {
    std::shared_ptr<const Project> project;
    std::vector<Algorithm> algorithms;
    SolverSettings settings;
    Steps from;

    SolverSettings settingsOf(Algorithm algorithm) const {
        SolverSettings own = settings;
        // A swarm finds the same route on any number of threads, so beside `auto` it leaves it the cores.
        if (algorithms.size() > 1 && algorithm != Algorithm::Auto) {
            own.threads = 1;
        }
        return own;
    }
};

SolveSession::SolveSession(const Document& document, QObject* parent) : QObject(parent), document_(document) {
    publishing_.setSingleShot(true);
    connect(&publishing_, &QTimer::timeout, this, &SolveSession::publish);
    connect(&jobs_, &JobRunner::delivered, this, [this] {
        // Every view redraws for a new route, which takes longer the larger the part.
        constexpr int frameMilliseconds = 50;
        if (!publishing_.isActive()) {
            publishing_.start(best(algorithms_) ? frameMilliseconds + std::ssize(project_->operations) / 4
                                                : 0);
        }
    });
    connect(&jobs_, &JobRunner::runningChanged, this, [this](bool isRunning) {
        if (!isRunning) {
            settle();
        }
        emit runningChanged(isRunning);
    });
    connect(&jobs_, &JobRunner::failed, this, &SolveSession::failed);
    connect(&jobs_, &JobRunner::finished, this, &SolveSession::finished);
    connect(&document, &Document::replaced, this, [this] {
        forget();
        jobs_.abandon();
        emit updated();
    });
    connect(&document, &Document::problemChanged, this, [this] {
        if (running()) {
            unpriced_.clear();
            jobs_.abandon();
            emit interrupted();
        }
    });
}

std::vector<Algorithm> SolveSession::allAlgorithms() {
    std::vector<Algorithm> algorithms;
    std::ranges::transform(solverTable(), std::back_inserter(algorithms), &SolverDescriptor::algorithm);
    return algorithms;
}

QString SolveSession::title(Algorithm algorithm) {
    return translated(descriptorOf(algorithm).title);
}

void SolveSession::start(const std::vector<Algorithm>& algorithms, const SolverSettings& settings,
                         const Steps& from) {
    Request request{document_.snapshot(), algorithms, settings, from};
    if (outOfDate()) {
        forget();
    }
    unpriced_.clear();
    noRoute_.reset();
    for (auto& [algorithm, result] : results_) {
        result.running = false;
    }
    if (autoBeats(earlierAuto_)) {
        earlierAuto_ = results_[Algorithm::Auto];
    }
    project_ = request.project;
    identity_ = document_.problem();
    algorithms_ = algorithms;
    for (const Algorithm algorithm : algorithms) {
        results_[algorithm] = {.running = true};
    }
    jobs_.start([this, task = std::move(request)](const std::stop_token& token, const JobRunner::Post& post) {
        work(task, token, post);
    });
    emit started();
    emit updated();
}

// On the worker: members may be touched only inside what is posted.
void SolveSession::work(const Request& request, const std::stop_token& stop, const JobRunner::Post& post) {
    const auto problem = std::make_shared<const Problem>(request.project);
    post([this, problem] { problem_ = problem; });
    const Route from = problem->routeOf(request.from);
    const auto run = [&](Algorithm algorithm) {
        const auto report = [&](Progress progress) {
            const Route* improved = std::exchange(progress.improved, nullptr);
            post([this, algorithm, progress, found = improved ? *improved : Route()]() mutable {
                receive(algorithm, progress, std::move(found));
            });
        };
        const auto observe = [&](const SwarmState& swarm) {
            if (isSampled(swarm.point.iteration)) {
                post([this, algorithm, mean = MeanPoint{swarm.point.iteration, meanValue(swarm)}] {
                    results_[algorithm].means.push_back(mean);
                });
            }
        };
        try {
            Solution solution =
                runSolver({*problem, algorithm, request.settingsOf(algorithm), stop, report, from, observe});
            post([this, algorithm, result = std::move(solution)] { receive(algorithm, result); });
        } catch (const NoRouteError& error) {
            post([this, error] { receive(error); });
        }
    };
    std::vector<std::future<void>> runs;
    runs.reserve(request.algorithms.size());
    for (const Algorithm algorithm : request.algorithms) {
        runs.push_back(std::async(std::launch::async, run, algorithm));
    }
    for (std::future<void>& each : runs) {
        each.get();
    }
}

void SolveSession::receive(Algorithm algorithm, const Progress& progress, Route improved) {
    Result& result = results_[algorithm];
    result.fraction = progress.fraction;
    extendCurve(result.curve, progress.point);
    raiseBound(progress.lowerBound);
    if (!improved.empty()) {
        unpriced_[algorithm] = std::move(improved);
    }
}

void SolveSession::receive(Algorithm algorithm, const Solution& solution) {
    const std::int64_t iteration = solution.history.empty() ? 0 : solution.history.back().iteration;
    const HistoryPoint last{iteration, solution.evaluations, solution.elapsed, solution.value};
    receive(algorithm, {last, solution.lowerBound, 1}, solution.route);
    results_[algorithm].running = false;
    if (solution.optimal) {
        lowerBound_ = solution.value;
        boundIsOptimum_ = true;
    }
}

void SolveSession::receive(const NoRouteError& error) {
    if (!noRoute_ || !noRoute_->proven()) {
        noRoute_ = error;
    }
}

void SolveSession::raiseBound(std::optional<double> bound) {
    if (!boundIsOptimum_) {
        lowerBound_ = std::max(lowerBound_, bound);
    }
}

void SolveSession::priceNewRoutes() {
    for (const auto& [algorithm, found] : std::exchange(unpriced_, {})) {
        results_[algorithm].route =
            PlannedRoute::priced(title(algorithm), project_, problem_->steps(found), identity_);
    }
}

void SolveSession::publish() {
    publishing_.stop();
    priceNewRoutes();
    // What `auto` proves about the part holds for the swarms' routes too.
    for (auto& [algorithm, result] : results_) {
        if (result.route) {
            result.route->lowerBound = lowerBound_;
            result.route->optimal =
                boundIsOptimum_ && lowerBound_ && !cheaper(*lowerBound_, result.route->value());
        }
    }
    emit updated();
}

void SolveSession::settle() {
    for (auto& [algorithm, result] : results_) {
        result.running = false;
    }
    priceNewRoutes();
    if (earlierAuto_.route && !autoBeats(earlierAuto_)) {
        results_[Algorithm::Auto] = earlierAuto_;
    }
    publish();
    problem_.reset();
}

bool SolveSession::autoBeats(const Result& other) const {
    const PlannedRoute* own = route(Algorithm::Auto);
    return own && !(other.route && cheaper(other.route->value(), own->value()));
}

void SolveSession::forget() {
    project_.reset();
    algorithms_.clear();
    results_.clear();
    earlierAuto_ = {};
    unpriced_.clear();
    lowerBound_.reset();
    boundIsOptimum_ = false;
}

bool SolveSession::outOfDate() const {
    return project_ && *identity_ != *document_.problem();
}

double SolveSession::fraction() const {
    double least = 1;
    for (const auto& [algorithm, result] : results_) {
        least = result.running ? std::min(least, result.fraction) : least;
    }
    return least;
}

const SolveSession::Result* SolveSession::result(Algorithm algorithm) const {
    const auto found = results_.find(algorithm);
    return found == results_.end() ? nullptr : &found->second;
}

const PlannedRoute* SolveSession::route(Algorithm algorithm) const {
    const Result* found = result(algorithm);
    return found && found->route ? &*found->route : nullptr;
}

std::optional<Algorithm> SolveSession::best(std::span<const Algorithm> among) const {
    std::optional<Algorithm> leader;
    for (const Algorithm algorithm : among) {
        if (route(algorithm) && (!leader || cheaper(route(algorithm)->value(), route(*leader)->value()))) {
            leader = algorithm;
        }
    }
    return leader;
}

} // namespace rw
