#pragma once

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <gtest/gtest.h>

#include <functional>
#include <thread>

namespace rw::test {

/// An event loop without widgets, so that the thread sanitizer meets no threads but the product's.
class EventLoopTest : public testing::Test {
protected:
    /// The patience only keeps a broken test from hanging.
    [[nodiscard]] static bool runUntil(const std::function<bool()>& condition) {
        using namespace std::chrono_literals;
        const QDeadlineTimer patience(120s);
        while (!condition() && !patience.hasExpired()) {
            QCoreApplication::processEvents();
            std::this_thread::sleep_for(1ms);
        }
        return condition();
    }

private:
    std::string name_ = "handover_tests";
    int argumentCount_ = 1;
    char* arguments_ = name_.data();
    QCoreApplication application_{argumentCount_, &arguments_};
};

} // namespace rw::test
