#include "app/cli/project_input.h"

#include "app/cli/console.h"
#include "core/io/files/project_file.h"
#include "core/io/text/qt_text.h"
#include "core/model/validation.h"
#include "core/solve/pricing.h"

#include <cmath>

namespace rw::cli {

void requireValid(const Project& project, const std::string& path) {
    const Findings findings = validate(project);
    try {
        throwErrors(findings);
    } catch (const InputError& error) {
        throw error.at(path);
    }
    constexpr int mostWarnings = 10;
    for (int i = 0; i < std::ssize(findings) && i < mostWarnings; ++i) {
        note(Message::tr("warning: %1: %2").arg(path).arg(findings[i].message));
    }
    if (std::ssize(findings) > mostWarnings) {
        note(Message::tr("… and %1 more.").arg(std::ssize(findings) - mostWarnings));
    }
}

Project loadValidProject(const std::string& path) {
    Project project = loadProject(qt(path));
    requireValid(project, path);
    return project;
}

Findings compareStatedValue(const Project& project, const RouteFile& route) {
    const double value =
        priceRoute(project, route.steps).total.value(route.objective.value_or(project.objective));
    if (!route.value || std::abs(*route.value - value) <= 1e-6 + 1e-7 * value) {
        return {};
    }
    Message text = Message::tr("The file states a value of %1, but the route comes to %2.")
                       .arg(roundedText(*route.value, 6))
                       .arg(roundedText(value, 6));
    if (route.batchSize && *route.batchSize != project.batchSize) {
        text = Message::tr("%1 The file is for a batch of %2, and the project for one of %3.")
                   .arg(text)
                   .arg(*route.batchSize)
                   .arg(project.batchSize);
    }
    return {{Severity::Warning, {Section::RouteSteps}, text}};
}

} // namespace rw::cli
