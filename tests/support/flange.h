#pragma once

#include "core/io/files/project_file.h"
#include "core/model/message.h"
#include "tests/support/paths.h"

namespace rw::test {

/// A five-operation part with an alternative, a pair cost and a step without a tool.
inline Project flange() {
    return loadProject(sourcePath("tests/data/flange.rwp"));
}

/// The messages of the InputError that `action` throws, or nothing.
template <class Action>
std::string errorOf(Action action) {
    std::string text;
    try {
        action();
    } catch (const InputError& error) {
        for (const Message& message : error.messages()) {
            text += message.text() + "\n";
        }
    }
    return text;
}

} // namespace rw::test
