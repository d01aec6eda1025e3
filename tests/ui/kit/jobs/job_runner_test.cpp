#include "ui/kit/jobs/job_runner.h"

#include "tests/support/event_loop.h"

#include <atomic>
#include <numeric>

namespace rw {
namespace {

class Jobs : public test::EventLoopTest {
protected:
    Jobs() {
        QObject::connect(&runner, &JobRunner::finished, [this] { ++finishes; });
    }

    /// Posts `value` once, says so in `posted`, and posts its negative when it is stopped.
    JobRunner::Job untilStopped(int value) {
        return [this, value](const std::stop_token& stop, const JobRunner::Post& post) {
            post([this, value] { received.push_back(value); });
            ++posted;
            while (!stop.stop_requested()) {
                std::this_thread::yield();
            }
            post([this, value] { received.push_back(-value); });
            ++ended;
        };
    }

    std::vector<int> received;
    int finishes = 0;
    std::atomic<int> posted = 0;
    std::atomic<int> ended = 0;
    JobRunner runner;
};

TEST_F(Jobs, CallsArriveInOrderOnTheOwnersThread) {
    std::vector<int> sent(2000);
    std::iota(sent.begin(), sent.end(), 0);
    runner.start(
        [&, owner = std::this_thread::get_id()](const std::stop_token&, const JobRunner::Post& post) {
            EXPECT_NE(std::this_thread::get_id(), owner);
            for (const int value : sent) {
                post([this, value, owner] {
                    EXPECT_EQ(std::this_thread::get_id(), owner);
                    received.push_back(value);
                });
            }
        });
    ASSERT_TRUE(runUntil([&] { return finishes == 1; }));
    EXPECT_EQ(received, sent);
    EXPECT_FALSE(runner.running());
}

TEST_F(Jobs, AStoppedJobStillDeliversItsLastCalls) {
    runner.start(untilStopped(1));
    runner.stop();
    ASSERT_TRUE(runUntil([&] { return finishes == 1; }));
    EXPECT_EQ(received, std::vector({1, -1}));
}

TEST_F(Jobs, NothingOfAReplacedJobArrives) {
    runner.start(untilStopped(1));
    while (posted == 0) {
        std::this_thread::yield();
    }
    runner.start(untilStopped(2));
    ASSERT_TRUE(runUntil([&] { return ended == 1; }));
    runner.stop();
    ASSERT_TRUE(runUntil([&] { return !runner.running(); }));
    EXPECT_EQ(received, std::vector({2, -2}));
    EXPECT_EQ(finishes, 1);
}

TEST_F(Jobs, DestructionStopsTheJobAndWaitsForIt) {
    JobRunner().start(untilStopped(1));
    EXPECT_EQ(ended, 1);
    QCoreApplication::processEvents();
    EXPECT_TRUE(received.empty());
}

TEST_F(Jobs, AnExceptionArrivesAsAFailure) {
    std::string reported;
    QObject::connect(&runner, &JobRunner::failed, [&](const InputError& error) { reported = error.what(); });
    runner.start([](const std::stop_token&, const JobRunner::Post&) { throw std::runtime_error("no room"); });
    ASSERT_TRUE(runUntil([&] { return finishes == 1; }));
    EXPECT_NE(reported.find("no room"), std::string::npos);
}

} // namespace
} // namespace rw
