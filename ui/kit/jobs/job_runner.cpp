#include "ui/kit/jobs/job_runner.h"

#include <atomic>
#include <mutex>
#include <thread>

namespace rw {

struct JobRunner::Worker {
    std::mutex mutex;
    std::vector<std::function<void()>> calls;
    std::optional<InputError> error;
    std::atomic<bool> done = false;
    /// Last, so that it is joined before the rest is destroyed.
    std::jthread thread;

    void run(const Job& job, const std::stop_token& stop) {
        try {
            job(stop, [this](std::function<void()> call) {
                const std::scoped_lock lock(mutex);
                calls.push_back(std::move(call));
            });
        } catch (const InputError& thrown) {
            error = thrown;
        } catch (const std::exception& thrown) {
            error = InputError(
                Message::tr("The work could not be finished: %1.").arg(std::string(thrown.what())));
        }
        done = true;
    }
};

JobRunner::JobRunner(QObject* parent) : QObject(parent) {
    constexpr int frameMilliseconds = 20;
    timer_.setInterval(frameMilliseconds);
    connect(&timer_, &QTimer::timeout, this, &JobRunner::deliver);
}

JobRunner::~JobRunner() = default;

void JobRunner::start(Job job) {
    const bool wasRunning = running();
    retire();
    current_ = std::make_shared<Worker>();
    current_->thread = std::jthread([worker = current_.get(), work = std::move(job)](
                                        const std::stop_token& token) { worker->run(work, token); });
    timer_.start();
    if (!wasRunning) {
        emit runningChanged(true);
    }
}

void JobRunner::stop() {
    if (current_) {
        current_->thread.request_stop();
    }
}

void JobRunner::abandon() {
    if (running()) {
        retire();
        emit runningChanged(false);
    }
}

void JobRunner::retire() {
    if (current_) {
        stop();
        retired_.push_back(std::exchange(current_, nullptr));
    }
}

void JobRunner::deliver() {
    std::erase_if(retired_, [](const std::shared_ptr<Worker>& worker) { return worker->done.load(); });
    const std::shared_ptr<Worker> worker = current_;
    if (!worker) {
        if (retired_.empty()) {
            timer_.stop();
        }
        return;
    }
    // Read before the queue is taken, so that no last call is left behind.
    const bool done = worker->done;
    std::vector<std::function<void()>> calls;
    {
        const std::scoped_lock lock(worker->mutex);
        calls.swap(worker->calls);
    }
    // Any call may start or abandon a job, or run a dialog's event loop.
    for (std::size_t i = 0; i < calls.size() && worker == current_; ++i) {
        calls[i]();
    }
    if (!calls.empty() && worker == current_) {
        emit delivered();
    }
    if (done && worker == current_) {
        current_.reset();
        emit runningChanged(false);
        if (worker->error) {
            emit failed(*worker->error);
        }
        emit finished();
    }
}

} // namespace rw
