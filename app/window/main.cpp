#include "app/parts/workbench.h"
#include "ui/frame/window/language_menu.h"
#include "ui/frame/window/project_files.h"
#include "ui/frame/window/theme.h"
#include "ui/parts/start/start_page.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

#include <algorithm>
#include <array>
#include <cstdio>
#include <string_view>

namespace {

bool hasDisplay() {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    return std::ranges::any_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                               [](const char* name) { return !qEnvironmentVariableIsEmpty(name); });
#else
    return true;
#endif
}

/// A QApplication ends the program if it finds no display, which --help and --version do not need.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv) {
    const auto given = [&](std::initializer_list<std::string_view> flags) {
        return std::find_first_of(argv + 1, argv + argc, flags.begin(), flags.end()) != argv + argc;
    };
    if (given({"-h", "--help", "-v", "--version"}) || !(hasDisplay() || given({"-platform", "--platform"}))) {
        return std::make_unique<QCoreApplication>(argc, argv);
    }
    return std::make_unique<QApplication>(argc, argv);
}

int refuse(const QString& reason, int status) {
    std::fprintf(stderr, "routewright: %s\n", qUtf8Printable(reason));
    return status;
}

int showWindow(const QStringList& files) {
    QGuiApplication::setApplicationDisplayName(QStringLiteral("Routewright"));
    rw::applySavedTheme();
    rw::Workbench workbench;
    rw::MainWindow& window = workbench.window();
    window.show();
    if (files.isEmpty()) {
        rw::showStartPage(window);
    }
    QTimer::singleShot(0, &window, [&] {
        window.files().openAny(files);
        window.files().offerRecovery();
    });
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv) {
    const std::unique_ptr<QCoreApplication> application = makeApplication(argc, argv);
    QCoreApplication::setOrganizationName(QStringLiteral("Routewright"));
    QCoreApplication::setApplicationName(QStringLiteral("Routewright"));
    QCoreApplication::setApplicationVersion(QStringLiteral(ROUTEWRIGHT_VERSION));
    rw::applySavedLanguage();

    QCommandLineParser parser;
    parser.setApplicationDescription(QCoreApplication::translate(
        "main", "Plans the machining of a part in a window. routewright-cli does so without one."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        QStringLiteral("FILE"),
        QCoreApplication::translate(
            "main", "A project to open, or files to import. Without it, the start page shows."),
        QStringLiteral("[FILE]"));
    if (!parser.parse(QCoreApplication::arguments())) {
        return refuse(parser.errorText(), 2);
    }
    // Prints and exits for --help and --version.
    parser.process(*application);
    if (!qobject_cast<QApplication*>(application.get())) {
        return refuse(
            QCoreApplication::translate(
                "main", "There is no display. \"routewright-cli solve PROJECT\" works without one."),
            1);
    }
    return showWindow(parser.positionalArguments());
}
