#include "tests/app/endurance/user.h"
#include "tests/app/endurance/user_tasks.h"

#include <QElapsedTimer>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdio>
#include <map>

namespace rw::test {
namespace {

int settingOr(const char* variable, int usual) {
    return qEnvironmentVariableIsSet(variable) ? qEnvironmentVariableIntValue(variable) : usual;
}

class Endurance : public testing::Test {
protected:
    void perform(const UserTask& task) {
        std::printf("step %d: %s\n", ++steps, task.name);
        user.startIfClosed();
        Tally& tally = tallies_[&task];
        QElapsedTimer clock;
        clock.start();
        try {
            tally.effective += task.run(user) ? 1 : 0;
        } catch (const InputError& error) {
            ADD_FAILURE() << "nothing caught this: " << error.what();
        }
        ++tally.tried;
        tally.milliseconds += clock.elapsed();
    }

    const UserTask& draw() {
        if (deck_.empty()) {
            for (const UserTask& task : allUserTasks()) {
                deck_.insert(deck_.end(), task.weight, &task);
            }
            user.random.shuffle(deck_);
        }
        const UserTask& top = *deck_.back();
        deck_.pop_back();
        return top;
    }

    bool hadEffect(const UserTask& task) { return tallies_[&task].effective > 0; }

    void TearDown() override {
        std::printf("\nSeed %d: %d steps, %d gestures\n%-20s %6s %12s %8s\n", seed, steps, user.gestures(),
                    "", "tried", "with effect", "seconds");
        for (const auto& [task, tally] : tallies_) {
            std::printf("%-20s %6d %12d %8.1f\n", task->name, tally.tried, tally.effective,
                        static_cast<double>(tally.milliseconds) / 1000);
        }
    }

    const int seed = settingOr("ROUTEWRIGHT_ENDURANCE_SEED", 1);
    User user{static_cast<std::uint64_t>(seed)};
    int steps = 0;

private:
    struct Tally {
        int tried = 0;
        int effective = 0;
        qint64 milliseconds = 0;
    };
    std::map<const UserTask*, Tally> tallies_;
    std::vector<const UserTask*> deck_;
};

TEST_F(Endurance, RandomWorkKeepsTheInvariants) {
    const int wanted = settingOr("ROUTEWRIGHT_ENDURANCE_STEPS", 50);
    while (steps < wanted && !HasFailure()) {
        perform(draw());
    }
    // What has had no effect yet is tried again between other steps, so that no run passes without it.
    for (const UserTask& task : allUserTasks()) {
        for (int tries = 0; tries < 100 && !hadEffect(task) && !HasFailure(); ++tries) {
            perform(task);
            if (!hadEffect(task)) {
                perform(draw());
            }
        }
        EXPECT_TRUE(HasFailure() || hadEffect(task)) << "never had an effect: " << task.name;
    }
}

} // namespace
} // namespace rw::test
