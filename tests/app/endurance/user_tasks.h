#pragma once

#include <functional>
#include <vector>

namespace rw::test {

class User;

/// One step of the endurance test: a few gestures with one aim.
struct UserTask {
    const char* name;
    /// How many of it a shuffled deck holds.
    int weight;
    /// Whether it was seen to have its effect: a changed project, a written file, an answer.
    std::function<bool(User&)> run;
};

const std::vector<UserTask>& allUserTasks();

} // namespace rw::test
