#pragma once

#include "core/compare/setting_sweep.h"
#include "core/compare/trace.h"
#include "ui/kit/jobs/job_runner.h"

namespace rw {

class Document;

/// Runs comparisons of the open part off the window's thread, one at a time, and holds their results.
class CompareSession : public QObject {
    Q_OBJECT
public:
    enum class Kind { OneRun, ManyRuns, Sweep };

    CompareSession(const Document& document, QObject* parent = nullptr);

    // Each throws InputError, and changes nothing, if the plan makes no sense.
    void startOneRun(const ComparisonPlan& plan);
    void startManyRuns(const ComparisonPlan& plan);
    void startSweep(const ComparisonPlan& plan, const SettingRange& range);

    /// Whether a new single run leaves the earlier ones, up to five, in place.
    void keepEarlierRuns(bool keep);

    /// The latest is the last.
    const std::vector<TracedRun>& tracedRuns() const { return traced_; }
    /// Null until there are runs.
    const Comparison* comparison() const;
    const SettingSweep* sweep() const;
    /// Whether the part has been edited since that result was made.
    bool outOfDate(Kind kind) const;

    JobRunner& job() { return job_; }
    bool running(Kind kind) const { return job_.running() && kind == latest_; }
    /// The share of the job that is done; empty while `auto` looks for the reference.
    std::optional<double> fraction() const { return fraction_; }

signals:
    void changed();

private:
    using Work = std::function<void(const Problem&, const std::stop_token&, const JobRunner::Post&)>;
    void start(Kind kind, int threads, Work work);
    void shareReference(const Reference& reference);
    void setReference(Kind kind, const Reference& reference);
    void followStoredResults();
    void forget();

    const Document& document_;
    std::vector<TracedRun> traced_;
    std::optional<Comparison> comparison_;
    std::optional<SettingSweep> sweep_;
    /// By kind: the digest of the problem that the result is of.
    std::array<std::string, 3> problems_;
    /// Of the part as it is now.
    std::optional<Reference> reference_;
    /// An undo brings back a route before it is told that the problem has changed.
    std::string referenceProblem_;
    Kind latest_ = Kind::OneRun;
    std::optional<double> fraction_;
    std::vector<double> variantFractions_;
    bool keep_ = false;
    JobRunner job_;
};

} // namespace rw
