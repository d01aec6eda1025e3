#pragma once

#include "core/solve/no_route.h"
#include "core/solve/solver_table.h"
#include "ui/frame/document/document.h"
#include "ui/frame/document/shown_route.h"
#include "ui/kit/jobs/job_runner.h"

#include <map>

namespace rw {

/// Runs algorithms side by side on the document's project, and keeps what each has found so far.
/// An edit that a solver would notice ends the run, and nothing more of it arrives.
class SolveSession : public QObject {
    Q_OBJECT
public:
    /// The mean value of a swarm's particles.
    struct MeanPoint {
        std::int64_t iteration = 0;
        double value = 0;
    };
    struct Result {
        /// The first and last point at each value.
        std::vector<HistoryPoint> curve;
        std::vector<MeanPoint> means;
        std::optional<PlannedRoute> route;
        double fraction = 0;
        bool running = false;
    };

    explicit SolveSession(const Document& document, QObject* parent = nullptr);

    static std::vector<Algorithm> allAlgorithms();
    static QString title(Algorithm algorithm);

    /// Results of other algorithms stay, if they are for the same problem. `auto` improves on `from`.
    void start(const std::vector<Algorithm>& algorithms, const SolverSettings& settings,
               const Steps& from = {});
    /// Each algorithm keeps its best route so far.
    void stop() { jobs_.stop(); }
    bool running() const { return jobs_.running(); }
    /// That of the slowest algorithm, from 0 to 1.
    double fraction() const;

    /// The state of the project that the results are for; null before the first run.
    const Project* project() const { return project_.get(); }
    bool outOfDate() const;
    /// The algorithms of the latest run.
    const std::vector<Algorithm>& algorithms() const { return algorithms_; }
    /// Null if the algorithm has not run.
    const Result* result(Algorithm algorithm) const;
    const PlannedRoute* route(Algorithm algorithm) const;
    /// Which of these has the best route.
    std::optional<Algorithm> best(std::span<const Algorithm> among) const;
    std::optional<double> lowerBound() const { return lowerBound_; }
    /// Why the latest run has no route, if no algorithm has found one.
    std::optional<NoRouteError> noRoute() const { return best(algorithms_) ? std::nullopt : noRoute_; }

signals:
    /// Also when a run takes the place of one under way.
    void started();
    void runningChanged(bool running);
    /// The results have changed; a few times a second at most.
    void updated();
    /// The run ended by itself or by stop(), and its last results are in.
    void finished();
    /// An edit ended the run.
    void interrupted();
    void failed(const rw::InputError& error);

private:
    struct Request;
    void work(const Request& request, const std::stop_token& stop, const JobRunner::Post& post);
    void receive(Algorithm algorithm, const Progress& progress, Route improved);
    void receive(Algorithm algorithm, const Solution& solution);
    void receive(const NoRouteError& error);
    void raiseBound(std::optional<double> bound);
    bool autoBeats(const Result& other) const;
    void priceNewRoutes();
    void publish();
    void settle();
    void forget();

    const Document& document_;
    std::shared_ptr<const Project> project_;
    std::shared_ptr<const ProblemIdentity> identity_;
    std::shared_ptr<const Problem> problem_;
    std::vector<Algorithm> algorithms_;
    std::map<Algorithm, Result> results_;
    /// The best result of `auto` in earlier runs on this plan, which a run that ends worse gives way to.
    Result earlierAuto_;
    /// Routes that have yet to be priced: only the latest of each is worth it.
    std::map<Algorithm, Route> unpriced_;
    std::optional<double> lowerBound_;
    bool boundIsOptimum_ = false;
    std::optional<NoRouteError> noRoute_;
    QTimer publishing_;
    JobRunner jobs_;
};

} // namespace rw
