#pragma once

#include "core/model/message.h"

#include <QObject>
#include <QTimer>

#include <memory>
#include <stop_token>

namespace rw {

/// Runs one job at a time on a worker thread, and hands what it posts to the owner's thread.
/// Nothing of a job that was abandoned, or replaced by a newer one, ever arrives.
///
/// The hand-over is a queue under a std::mutex that a timer drains. That batches a fast solver's
/// reports into frames, and the thread sanitizer can follow it, as it cannot Qt's own queue.
class JobRunner : public QObject {
    Q_OBJECT
public:
    /// Queues a call for the owner's thread.
    using Post = std::function<void(std::function<void()>)>;
    /// Runs on the worker: it must hold copies or snapshots, and touch no widget.
    using Job = std::function<void(const std::stop_token& stop, const Post& post)>;

    /// The object name of a runner, somewhere below the window, that Run > Stop should stop as well.
    static constexpr const char* searchName = "search";

    explicit JobRunner(QObject* parent = nullptr);
    /// Stops the workers and waits for them.
    ~JobRunner() override;

    /// Abandons the job under way, without waiting for it.
    void start(Job job);
    /// Asks the job to end early. What it still posts arrives, and then `finished`.
    void stop();
    /// Stops the job and drops all that it has yet to deliver.
    void abandon();
    bool running() const { return current_ != nullptr; }

signals:
    void runningChanged(bool running);
    /// After each batch of posted calls: the moment to repaint.
    void delivered();
    /// The job returned or threw, and all its calls have arrived.
    void finished();
    /// The job threw; `finished` follows.
    void failed(const rw::InputError& error);

private:
    struct Worker;
    void retire();
    void deliver();

    std::shared_ptr<Worker> current_;
    std::vector<std::shared_ptr<Worker>> retired_;
    QTimer timer_;
};

} // namespace rw
