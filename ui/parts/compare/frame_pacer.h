#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include <algorithm>
#include <functional>

namespace rw {

/// Draws live results no more often than leaves the processor to the runs: a slow frame earns a long rest.
class FramePacer {
public:
    explicit FramePacer(std::function<void()> draw) : draw_(std::move(draw)) {
        rest_.setSingleShot(true);
        QObject::connect(&rest_, &QTimer::timeout, &rest_, [this] {
            if (wanted_) {
                drawNow();
            }
        });
    }

    void drawSoon() {
        wanted_ = true;
        if (!rest_.isActive()) {
            drawNow();
        }
    }

    void drawNow() {
        constexpr qint64 restPerWork = 20;
        wanted_ = false;
        frame_.start();
        draw_();
        // The charts have queued their painting; this follows it.
        rest_.start(longestRest);
        QTimer::singleShot(0, &rest_, [this] {
            rest_.start(
                static_cast<int>(std::clamp<qint64>(restPerWork * frame_.elapsed(), 100, longestRest)));
        });
    }

private:
    static constexpr int longestRest = 1000;

    std::function<void()> draw_;
    QTimer rest_;
    QElapsedTimer frame_;
    bool wanted_ = false;
};

} // namespace rw
